import type {
  Change,
  OverviewRepository,
  OverviewTodo,
} from '../data/overview-repository';
import type { ChangeEvent } from './overview-event';
import { filterTodos, type OverviewState } from './overview-state';

type Outcome = Partial<Pick<OverviewState, 'deleted' | 'writeFailure'>>;

/** Writes one change, and gives the part of the state that follows from it. */
export function applyChange(
  event: ChangeEvent,
  { todos, deleted }: OverviewState,
  repository: OverviewRepository,
): Promise<Outcome> {
  switch (event.type) {
    case 'todoToggled':
      return outcomeOf(repository.setCompleted([event.id], event.completed));
    case 'allToggled':
      return outcomeOf(repository.setCompleted(idsOf(todos), event.completed));
    // TODO: 'todoDeleted', 'completedCleared' and 'deletionUndone'.
    default:
      return Promise.resolve({});
  }
}

async function outcomeOf(change: Change, onSuccess: Outcome = {}): Promise<Outcome> {
  const result = await change;
  return result.ok
    ? { ...onSuccess, writeFailure: undefined }
    : { writeFailure: result.failure };
}

function idsOf(todos: readonly OverviewTodo[]): string[] {
  return todos.map((todo) => todo.id);
}
