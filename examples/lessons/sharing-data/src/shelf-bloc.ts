import { Bloc, restartable } from '@de-comp/runtime';
import type { Observable } from 'rxjs';

type ShelfBook = { title: string; read: boolean };

export interface ShelfRepository {
  books(): Observable<ShelfBook[]>;
  save(book: ShelfBook): void;
}

type ShelfEvent = { type: 'initialize' } | { type: 'bookToggled'; book: ShelfBook };

export class ShelfBloc extends Bloc<ShelfEvent, ShelfBook[]> {
  constructor(repository: ShelfRepository) {
    super([]);

    // #region handlers
    this.on(
      'initialize',
      (_, { forEach }) => forEach(repository.books(), (books) => books),
      {
        transformer: restartable(),
      },
    );

    // No emit here: the change comes back through the stream above.
    this.on('bookToggled', ({ book }) => {
      repository.save({ ...book, read: !book.read });
    });
    // #endregion
  }
}
