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

    this.on(
      'initialize',
      (_, { forEach }) => forEach(repository.books(), (books) => books),
      {
        transformer: restartable(),
      },
    );

    this.on('bookToggled', ({ book }, { emit }) => {
      const toggled = { ...book, read: !book.read };
      emit(this.state.map((it) => (it.title === book.title ? toggled : it)));
    });
  }
}
