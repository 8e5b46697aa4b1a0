import type {
  Change,
  OverviewRepository,
  OverviewTodo,
} from '../data/overview-repository';
import type { ChangeEvent } from './overview-event';
import type { OverviewState } from './overview-state';

type Outcome = Partial<Pick<OverviewState, 'deleted' | 'writeFailure'>>;

/** Writes one change, and gives the part of the state that follows from it. */
export function applyChange(
  event: ChangeEvent,
  { todos }: OverviewState,
  repository: OverviewRepository,
): Promise<Outcome> {
  switch (event.type) {
    // TODO: 'todoToggled' and 'allToggled'.
    default:
      return Promise.resolve({});
  }
}

async function outcomeOf(change: Change): Promise<Outcome> {
  const result = await change;
  // TODO: set or clear writeFailure.
  return {};
}

function idsOf(todos: readonly OverviewTodo[]): string[] {
  return todos.map((todo) => todo.id);
}
