import { blocTest } from '@de-comp/runtime/testing';
import { of } from 'rxjs';
import { test } from 'vitest';
import { text } from '../test-support/text';
import { StatsBloc } from './stats-bloc';

test('follows the counts, and skips those that have not changed', () => {
  const counts = of(
    { active: 2, completed: 0 },
    { active: 2, completed: 0 },
    { active: 1, completed: 1 },
  );
  return blocTest({
    build: () => new StatsBloc({ counts }, text),
    act: (bloc) => bloc.add({ type: 'initialize' }),
    states: [
      { status: 'ready', active: 2, completed: 0 },
      { status: 'ready', active: 1, completed: 1 },
    ],
  });
});
