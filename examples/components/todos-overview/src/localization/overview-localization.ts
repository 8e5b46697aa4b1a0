import type { OverviewFailure } from '../data/overview-repository';
import type { Filter } from '../domain/overview-state';

export interface OverviewLocalization {
  readonly loading: string;
  readonly filterLabel: string;
  readonly filters: Record<Filter, string>;
  /** Shown when no todo passes the filter. */
  readonly empty: Record<Filter, string>;
  readonly toggleAll: string;
  readonly clearCompleted: string;
  readonly undo: string;
  readonly dismiss: string;
  readonly failures: Record<OverviewFailure['type'], string>;
  remaining(count: number): string;
  deleted(count: number): string;
  editTodo(title: string): string;
  deleteTodo(title: string): string;
}
