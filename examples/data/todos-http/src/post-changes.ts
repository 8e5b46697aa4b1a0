import { map, reduce, retry, throwError, timeout, timer, type Observable } from 'rxjs';
import * as v from 'valibot';
import { fetchText, isWorthRetrying, parseReply, type Connection } from './connection';
import { changeReplySchema, type Change, type ChangeReply } from './protocol';

// #region post
export function postChanges(
  connection: Connection,
  changes: readonly Change[],
): Observable<ChangeReply> {
  const { timeoutMs, retryDelaysMs } = connection;
  // Made once, so every retry has the same id, and the server applies only the first.
  const body = JSON.stringify({ requestId: createRequestId(), changes });
  const headers = { 'Content-Type': 'application/json' };

  return fetchText(connection, '/changes', { method: 'POST', headers, body }).pipe(
    reduce((text, part) => text + part, ''),
    timeout(timeoutMs),
    retry({
      count: retryDelaysMs.length,
      delay: (error, attempt) =>
        isWorthRetrying(error)
          ? timer(retryDelaysMs[attempt - 1] ?? 0)
          : throwError(() => error),
    }),
    map((text) => parseReply(replyTo(changes), text)),
  );
}
// #endregion

function replyTo(changes: readonly Change[]): v.GenericSchema<unknown, ChangeReply> {
  return v.pipe(
    changeReplySchema,
    v.check(
      ({ results }) => results.length === changes.length,
      'Expected one result for each change.',
    ),
  );
}

/** `crypto.randomUUID` is missing on pages served without HTTPS. */
function createRequestId(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}
