import { failure, success, type Result } from '@de-comp/runtime';
import type { RequestFailure } from '@shared/conduit';
import * as v from 'valibot';

export class RequestError extends Error {
  readonly failure: RequestFailure;

  constructor(failure: RequestFailure) {
    super(`The request failed: ${failure.type}`);
    this.failure = failure;
  }
}

const errorReply = v.object({ errors: v.record(v.string(), v.array(v.string())) });

/** @param sentToken Without a token, a 401 means a wrong password and not an ended session. */
export function toError(
  status: number,
  body: unknown,
  sentToken: boolean,
): RequestError {
  if (status >= 500) return new RequestError({ type: 'unreachable' });
  if (status === 404) return new RequestError({ type: 'notFound' });
  if (status === 401 && sentToken) return new RequestError({ type: 'signedOut' });
  const errors = v.is(errorReply, body) ? Object.entries(body.errors) : [];
  const messages = errors.flatMap(([field, faults]) =>
    faults.map((fault) => `${field} ${fault}`),
  );
  return new RequestError({ type: 'refused', messages });
}

/** No reply and a reply that cannot be read are the same to the user. */
export function toFailure(error: unknown): RequestFailure {
  return error instanceof RequestError ? error.failure : { type: 'unreachable' };
}

export function attempt<Value>(
  request: Promise<Value>,
): Promise<Result<Value, RequestFailure>> {
  return request.then(success, (error) => failure(toFailure(error)));
}
