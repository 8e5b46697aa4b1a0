import { Bloc, droppable, restartable } from '@de-comp/runtime';
import type {
  Book,
  Genre,
  ShelfFailure,
  ShelfLocalization,
  ShelfRepository,
} from './shelf-contracts';

export type ShelfEvent =
  | { type: 'initialize'; genre: Genre }
  | { type: 'genreChosen'; genre: Genre }
  | { type: 'borrowPressed'; id: number };

export interface ShelfState {
  genre: Genre;
  /** Undefined until they have loaded. */
  books?: Book[];
  borrowingId?: number;
  failure?: ShelfFailure['type'];
}

export class ShelfBloc extends Bloc<ShelfEvent, ShelfState, never, ShelfLocalization> {
  constructor(repository: ShelfRepository, localization: ShelfLocalization) {
    super({ genre: 'nature' }, { localization });

    // #region read
    this.on(
      ['initialize', 'genreChosen'],
      async ({ genre }, { emit, signal }) => {
        emit({ ...this.state, genre, books: undefined, failure: undefined });
        const result = await repository.books(genre, signal);
        if (result.ok) emit({ ...this.state, books: result.value });
        else emit({ ...this.state, failure: result.failure.type });
      },
      { transformer: restartable() },
    );
    // #endregion

    // #region write
    this.on(
      'borrowPressed',
      async ({ id }, { emit }) => {
        emit({ ...this.state, borrowingId: id, failure: undefined });
        const result = await repository.borrow(id);
        const state = { ...this.state, borrowingId: undefined };
        if (!result.ok) return emit({ ...state, failure: result.failure.type });

        const books = state.books?.map((book) =>
          book.id === id ? result.value : book,
        );
        emit({ ...state, books });
        // A list that is still on its way may be older than the loan, so ask again.
        if (!books) this.add({ type: 'genreChosen', genre: state.genre });
      },
      { transformer: droppable() },
    );
    // #endregion
  }
}
