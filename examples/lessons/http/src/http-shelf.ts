import { failure, success } from '@de-comp/runtime';
import * as v from 'valibot';
import { request, type Api, type HttpFailure } from './request';
import type { Book, ShelfFailure, ShelfRepository } from './shelf/shelf-contracts';

// #region mapping
const bookReply = v.object({
  book_id: v.number(),
  name: v.string(),
  on_loan_to: v.nullable(v.string()),
});

function toBook({ book_id, name, on_loan_to }: v.InferOutput<typeof bookReply>): Book {
  const availability =
    on_loan_to === null ? 'free' : on_loan_to === 'me' ? 'yours' : 'lent';
  return { id: book_id, title: name, availability };
}

function toFailure(cause: HttpFailure): ShelfFailure {
  if (cause.type === 'network') return { type: 'unreachable', cause };
  if (cause.type === 'status' && cause.status === 409) return { type: 'alreadyLent' };
  return { type: 'broken', cause };
}
// #endregion

// #region repository
export function httpShelf(api: Api): ShelfRepository {
  return {
    async books(genre, signal) {
      const path = `books?${new URLSearchParams({ genre })}`;
      const reply = await request(api, path, v.array(bookReply), { signal });
      return reply.ok
        ? success(reply.value.map(toBook))
        : failure(toFailure(reply.failure));
    },

    async borrow(id) {
      const reply = await request(api, 'loans', bookReply, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ book_id: id }),
      });
      return reply.ok
        ? success(toBook(reply.value))
        : failure(toFailure(reply.failure));
    },
  };
}
// #endregion
