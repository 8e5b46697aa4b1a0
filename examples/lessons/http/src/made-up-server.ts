import { Hono } from 'hono';

const titles = {
  nature: ['A Year of Hedgerows', 'What the Tide Leaves', 'Moths by Torchlight'],
  travel: ['The Slow Train North', 'Ferries in Winter', 'Walking the Salt Road'],
  cooking: ['Forty Soups', 'Bread Before Seven', 'One Pan, No Plan'],
};

/** A made-up library, in memory. Someone else always borrows book 2 just before you do. */
export function createServer(): Hono {
  const books = Object.entries(titles)
    .flatMap(([genre, names]) => names.map((name) => ({ genre, name })))
    .map((book, index) => ({
      ...book,
      book_id: index + 1,
      on_loan_to: null as string | null,
    }));

  return new Hono()
    .get('/api/books', (c) =>
      c.json(books.filter(({ genre }) => genre === c.req.query('genre'))),
    )
    .post('/api/loans', async (c) => {
      const { book_id } = await c.req.json<{ book_id: number }>();
      const book = books.find((book) => book.book_id === book_id);
      if (!book) return c.notFound();

      book.on_loan_to ??= book_id === 2 ? 'another reader' : 'me';
      return book.on_loan_to === 'me'
        ? c.json(book, 201)
        : c.json({ error: 'On loan' }, 409);
    });
}
