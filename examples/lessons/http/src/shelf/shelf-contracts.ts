import type { Failure, Result } from '@de-comp/runtime';

export type Genre = 'nature' | 'travel' | 'cooking';

// #region contract
export interface Book {
  id: number;
  title: string;
  availability: 'free' | 'yours' | 'lent';
}

export type ShelfFailure = Failure<'unreachable' | 'broken' | 'alreadyLent'>;

export interface ShelfRepository {
  books(genre: Genre, signal: AbortSignal): Promise<Result<Book[], ShelfFailure>>;
  borrow(id: number): Promise<Result<Book, ShelfFailure>>;
}
// #endregion

export interface ShelfLocalization {
  genres: Record<Genre, string>;
  availability: Record<Book['availability'], string>;
  failures: Record<ShelfFailure['type'], string>;
  loading: string;
  borrowing: string;
  reload: string;
}
