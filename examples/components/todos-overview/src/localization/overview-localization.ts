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
  /** `conflict` is a deletion that was refused because the todo's text has changed. */
  readonly failures: Record<OverviewFailure['type'], string>;
  /** Names the todos whose change may not have been saved. There can be thousands. */
  unconfirmed(titles: readonly string[]): string;
  remaining(count: number): string;
  deleted(count: number): string;
  editTodo(title: string): string;
  deleteTodo(title: string): string;
}
