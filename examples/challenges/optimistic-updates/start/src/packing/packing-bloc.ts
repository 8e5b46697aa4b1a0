import { Bloc, restartable } from '@de-comp/runtime';
import type { Observable } from 'rxjs';

export interface Item {
  name: string;
  isPacked: boolean;
}

export interface PackingRepository {
  /** What the server has confirmed. It includes a change by the time that `save` resolves. */
  items(): Observable<readonly Item[]>;
  /** Rejects if the change was not saved. */
  save(item: Item): Promise<void>;
}

export interface PackingState {
  confirmed: readonly Item[];
  /** The changes that the server has not answered yet, oldest first. */
  pending: readonly Item[];
  /** The items whose latest change was refused. */
  refused: readonly string[];
}

/** What the user sees: each confirmed item, or the latest pending change to it. */
export function shownItems({ confirmed, pending }: PackingState): Item[] {
  return confirmed.map(
    (item) => pending.findLast(({ name }) => name === item.name) ?? item,
  );
}

export type PackingEvent =
  | { type: 'initialize' }
  | { type: 'ticked'; item: Item }
  | { type: 'changeQueued'; item: Item };

export class PackingBloc extends Bloc<PackingEvent, PackingState> {
  constructor(repository: PackingRepository) {
    super({ confirmed: [], pending: [], refused: [] });

    this.on(
      'initialize',
      (_, { forEach }) =>
        forEach(repository.items(), (confirmed) => ({ ...this.state, confirmed })),
      { transformer: restartable() },
    );

    this.on('ticked', ({ item }, { emit }) => {
      emit({
        ...this.state,
        pending: [...this.state.pending, item],
        refused: this.state.refused.filter((name) => name !== item.name),
      });
      this.add({ type: 'changeQueued', item });
    });

    this.on(
      'changeQueued',
      async ({ item }, { emit }) => {
        try {
          await repository.save(item);
          emit({ ...this.state, pending: this.state.pending.slice(1) });
        } catch {
          const pending = this.state.pending.slice(1);
          // A later change to this item replaces the refused one, so there is nothing to report.
          const isReplaced = pending.some(({ name }) => name === item.name);
          const refused = isReplaced
            ? this.state.refused
            : [...this.state.refused, item.name];
          emit({ ...this.state, pending, refused });
        }
      },
      { transformer: restartable() },
    );
  }
}
