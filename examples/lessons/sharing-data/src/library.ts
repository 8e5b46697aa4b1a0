import { BehaviorSubject, type Observable } from 'rxjs';

export type Book = { title: string; read: boolean };

// #region library
/** The app's one copy of the books. */
export class Library {
  private readonly current: BehaviorSubject<Book[]>;

  constructor(books: Book[]) {
    this.current = new BehaviorSubject(books);
  }

  /** Emits the current books, and again after every change. */
  books(): Observable<Book[]> {
    return this.current.asObservable();
  }

  save(book: Book): void {
    const books = this.current.value;
    this.current.next(books.map((it) => (it.title === book.title ? book : it)));
  }
}
// #endregion
