import { failure, success, type Result } from '@de-comp/runtime';
import { exploreBloc, type Control } from '@de-comp/runtime/testing';
import { BehaviorSubject, NEVER } from 'rxjs';
import { expect, test } from 'vitest';
import { eggs, listOf, milk, text } from '../test-support/fakes';
import { OverviewBloc } from './overview-bloc';

interface Server {
  write(kind: string, ids: readonly string[]): Promise<Result<undefined, never>>;
}

/** A write takes effect when its reply is let through, unless that is a failure. */
function build(control: Control): OverviewBloc {
  const todos = new BehaviorSubject(listOf([milk, eggs]));
  const deleted = new Set<string>();
  const server = control<Server>({ write: async () => success(undefined) });
  const write =
    (kind: string, apply: (id: string) => void) => async (ids: readonly string[]) => {
      const result = await server.write(kind, ids);
      if (result.ok) ids.forEach(apply);
      todos.next(listOf([milk, eggs].filter(({ id }) => !deleted.has(id))));
      return result;
    };
  const bloc = new OverviewBloc(
    {
      todos,
      unconfirmed: NEVER,
      dismissUnconfirmed: () => {},
      setCompleted: write('toggle', () => {}),
      delete: write('delete', (id) => deleted.add(id)),
      restore: write('restore', (id) => deleted.delete(id)),
    },
    text,
  );
  bloc.add({ type: 'initialize' });
  return bloc;
}

const remove =
  ({ id }: typeof milk) =>
  (bloc: OverviewBloc) =>
    bloc.add({ type: 'todoDeleted', id });
const undo = (bloc: OverviewBloc) => bloc.add({ type: 'deletionUndone' });

test.each([
  ['two deletions and an undo', [remove(milk), remove(eggs), undo], eggs, [eggs]],
  ['an undo between two deletions', [remove(milk), undo, remove(eggs)], eggs, [milk]],
  [
    'a double click on each',
    [remove(milk), remove(milk), undo, undo],
    milk,
    [milk, eggs],
  ],
])(
  'after %s, the last todo is listed or can be brought back',
  async (_, steps, last, listed) => {
    const { isExhaustive } = await exploreBloc({
      build,
      steps,
      failWith: () => failure({ type: 'storageFull' }),
      verify({ state }, { failedCalls }) {
        const ids = [...state.todos, ...state.deleted].map(({ id }) => id);
        expect(ids.filter((id) => id === last.id)).toHaveLength(1);
        if (failedCalls.length > 0) return;
        expect(state.writeFailure).toBeUndefined();
        expect(state.todos).toEqual(listed);
      },
    });
    expect(isExhaustive).toBe(true);
  },
);
