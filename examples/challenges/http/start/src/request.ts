import { failure, success, type Failure, type Result } from '@de-comp/runtime';
import * as v from 'valibot';

export interface Api {
  /** Ends in a slash. */
  baseUrl: string;
  /** How long to wait for a whole reply, in milliseconds. */
  timeout: number;
  fetch: (url: URL, init: RequestInit) => Promise<Response>;
}

export type HttpFailure =
  Failure<'network' | 'badReply'> | { type: 'status'; status: number; body: string };

export async function request<T>(
  { baseUrl, timeout, fetch }: Api,
  path: string,
  schema: v.GenericSchema<unknown, T>,
  init: RequestInit = {},
): Promise<Result<T, HttpFailure>> {
  const deadline = AbortSignal.timeout(timeout);
  const signal = init.signal ? AbortSignal.any([init.signal, deadline]) : deadline;

  let body: string;
  try {
    const response = await fetch(new URL(path, baseUrl), { ...init, signal });
    body = await response.text();
  } catch (cause) {
    return failure({ type: 'network', cause });
  }

  return parseBody(schema, body);
}

export function parseBody<T>(
  schema: v.GenericSchema<unknown, T>,
  body: string,
): Result<T, Failure<'badReply'>> {
  const parsed = v.safeParse(v.pipe(v.string(), v.parseJson(), schema), body);
  return parsed.success
    ? success(parsed.output)
    : failure({ type: 'badReply', cause: parsed.issues });
}
