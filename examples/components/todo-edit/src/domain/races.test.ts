import { failure, success } from '@de-comp/runtime';
import { exploreBloc, type Control } from '@de-comp/runtime/testing';
import { expect, test } from 'vitest';
import { text } from '../test-support/text';
import { EditBloc } from './edit-bloc';

const milk = { id: 'a', title: 'Milk', description: '' };
const eggs = { id: 'b', title: 'Eggs', description: '' };

const build = (control: Control) =>
  new EditBloc(
    control({ save: async () => success(undefined), wasSaved: async () => false }),
    text,
  );
const failWith = () => failure({ type: 'storageFull' });
const open = (todo: typeof milk) => (bloc: EditBloc) =>
  bloc.add({ type: 'initialize', todo });
const submit = (bloc: EditBloc) => bloc.add({ type: 'submitted' });

test('a double click saves once, and a failure keeps the draft, in every order', () =>
  exploreBloc({
    build,
    steps: [open(milk), submit, submit],
    failWith,
    verify({ state }, { calls, failedCalls, actions }) {
      const saves = calls.length - failedCalls.length;
      expect(saves).toBeLessThanOrEqual(1);
      expect(actions).toHaveLength(saves);
      expect(state).toMatchObject({ status: saves ? 'saved' : 'failed', draft: milk });
    },
  }));

test('the reply for one todo never reaches the editor of the next', () =>
  exploreBloc({
    build,
    steps: [open(milk), submit, open(eggs)],
    failWith,
    verify: ({ state }) =>
      expect(state).toMatchObject({ status: 'editing', draft: eggs }),
  }));
