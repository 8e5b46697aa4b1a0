import type { ReadFailure } from '@data/todos-api';
import { Observable } from 'rxjs';
import * as v from 'valibot';
import { PROTOCOL_VERSION } from './protocol';

export interface Connection {
  /** Where the server's routes start. */
  readonly url: string;
  readonly fetch: (url: string, init: RequestInit) => Promise<Response>;
  /** How long to wait for a reply. */
  readonly timeoutMs: number;
  /** The pause before each retry. A write then fails; the stream repeats the last. */
  readonly retryDelaysMs: readonly number[];
  /** Whether a browser's tabs share one event stream. They must have one server. */
  readonly shareStream: boolean;
}

/** The server answered, and asking again at once would not change the answer. */
class ReplyError extends Error {
  readonly type: ReadFailure['type'];

  constructor(type: ReadFailure['type'], message: string) {
    super(message);
    this.type = type;
  }
}

export function isWorthRetrying(error: unknown): boolean {
  return !(error instanceof ReplyError);
}

export function toFailure(cause: unknown): ReadFailure {
  return { type: cause instanceof ReplyError ? cause.type : 'storageBlocked', cause };
}

/** Emits a response's text as it arrives. Unsubscribing cancels the request. */
export function fetchText(
  { url, fetch }: Connection,
  path: string,
  init?: RequestInit,
): Observable<string> {
  return new Observable((subscriber) => {
    const controller = new AbortController();

    async function read(): Promise<void> {
      const response = await fetch(url + path, { ...init, signal: controller.signal });
      if (!response.ok || !response.body) throw await toError(response);
      const reader = response.body.getReader();
      subscriber.add(() => void reader.cancel().catch(() => {}));
      const decoder = new TextDecoder();
      for (let part = await reader.read(); !part.done; part = await reader.read()) {
        subscriber.next(decoder.decode(part.value, { stream: true }));
      }
    }

    read().then(
      () => subscriber.complete(),
      (error) => subscriber.error(error),
    );
    return () => controller.abort();
  });
}

async function toError(response: Response): Promise<Error> {
  const { status } = response;
  const message = `The server answered ${status}: ${await response.text()}`;
  const isTemporary = status >= 500 || status === 408 || status === 429;
  return isTemporary ? new Error(message) : new ReplyError('storageBlocked', message);
}

const jsonSchema = v.pipe(v.string(), v.parseJson());
const newerSchema = v.object({
  version: v.pipe(v.number(), v.gtValue(PROTOCOL_VERSION)),
});

export function parseReply<Reply>(
  schema: v.GenericSchema<unknown, Reply>,
  text: string,
): Reply {
  const json = v.safeParse(jsonSchema, text).output;
  const reply = v.safeParse(schema, json, { abortEarly: true });
  if (reply.success) return reply.output;
  const type = v.is(newerSchema, json) ? 'dataNewer' : 'dataUnreadable';
  throw new ReplyError(type, v.summarize(reply.issues));
}
