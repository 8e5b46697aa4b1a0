import type { WeatherFailure, WeatherResult } from '@data/weather-api';
import { failure, success } from '@de-comp/runtime';
import { defer, finalize, from, of, timeout, type Observable } from 'rxjs';
import * as v from 'valibot';

/** Fetches and validates JSON. Whatever goes wrong ends as a typed failure. */
export function getJson<T>(
  url: string,
  schema: v.GenericSchema<unknown, T>,
  timeoutMs: number,
): Observable<WeatherResult<T>> {
  return defer(() => {
    const controller = new AbortController();
    return from(request(url, schema, controller.signal)).pipe(
      timeout({ first: timeoutMs, with: () => of(failure({ type: 'timeout' })) }),
      finalize(() => controller.abort()),
    );
  });
}

// #region failures
async function request<T>(
  url: string,
  schema: v.GenericSchema<unknown, T>,
  signal: AbortSignal,
): Promise<WeatherResult<T>> {
  let body: string;
  try {
    const response = await fetch(url, { signal });
    body = await response.text();
    if (!response.ok) return failure(toFailure(response.status, body));
  } catch (cause) {
    return failure({ type: 'offline', cause });
  }

  const parsed = v.safeParse(v.pipe(v.string(), v.parseJson(), schema), body);
  return parsed.success
    ? success(parsed.output)
    : failure({ type: 'malformed', cause: v.summarize(parsed.issues) });
}

function toFailure(status: number, body: string): WeatherFailure {
  if (status === 429) return { type: 'rateLimited', limit: limitIn(body), cause: body };
  return { type: status >= 500 ? 'unavailable' : 'rejected', cause: body };
}
// #endregion

/** There is no Retry-After header. The reason reads "Daily API request limit exceeded". */
function limitIn(body: string): WeatherFailure['limit'] {
  if (/\bdaily\b/i.test(body)) return 'day';
  if (/\bhourly\b/i.test(body)) return 'hour';
  return /\bminutely\b/i.test(body) ? 'minute' : undefined;
}
