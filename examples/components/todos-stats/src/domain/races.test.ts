import { exploreBloc } from '@de-comp/runtime/testing';
import { of } from 'rxjs';
import { expect, test } from 'vitest';
import { text } from '../test-support/text';
import { StatsBloc } from './stats-bloc';

const counts = of({ active: 2, completed: 0 }, { active: 1, completed: 1 });

test('ends with the latest counts, whenever a second Widget initializes it', () =>
  exploreBloc({
    build: (control) => new StatsBloc(control({ counts }), text),
    steps: [
      (bloc) => bloc.add({ type: 'initialize' }),
      (bloc) => bloc.add({ type: 'initialize' }),
    ],
    verify: ({ state }) =>
      expect(state).toEqual({ status: 'ready', active: 1, completed: 1 }),
  }));
