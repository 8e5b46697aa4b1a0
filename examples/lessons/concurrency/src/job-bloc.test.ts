import { addAndWait, droppable, restartable, sequential } from '@de-comp/runtime';
import { createControl } from '@de-comp/runtime/testing';
import { expect, test } from 'vitest';
import { JobBloc } from './job-bloc';

test.each([
  ['sequential', sequential, ['completed', 'completed']],
  ['restartable', restartable, ['cancelled', 'completed']],
  ['droppable', droppable, ['completed', 'dropped']],
] as const)(
  'what becomes of two events under %s()',
  async (_, transformer, expected) => {
    // The control holds each job until the test releases it, so the two events overlap.
    const control = createControl();
    const bloc = new JobBloc(
      control(async () => {}),
      transformer(),
    );

    const outcomes = [1, 2].map((id) => addAndWait(bloc, { type: 'fired', id }));
    expect(bloc.state).toEqual([]);
    while (control.pending[0]) await control.pending[0].release();

    expect(await Promise.all(outcomes)).toEqual(expected);
  },
);
