/**
 * The base shape of a typed reason for failing. A union of them lets a bloc choose the text.
 *
 * @example
 * ```ts
 * type ForecastFailure = Failure<'offline'> | Failure<'unknownCity'>;
 * ```
 */
export interface Failure<Type extends string = string> {
  /** The kind of failure. */
  readonly type: Type;
  /** What was caught, for logs. Never show it to a user. */
  readonly cause?: unknown;
}

/**
 * A value or the reason why there is none: an expected failure that the types make you handle.
 *
 * @example
 * ```ts
 * const result = await repository.forecast(cityId);
 * emit(result.ok ? { forecast: result.value } : { failure: result.failure });
 * ```
 */
export type Result<T, F = Failure> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly failure: F };

/** What a repository's stream emits when it keeps its last data while it reloads or fails. */
export interface StreamResult<T, F = Failure> {
  /** The last data that arrived, if any has. */
  readonly data: T | undefined;
  /** Whether newer data is on its way. */
  readonly loading: boolean;
  /** Why the last load failed, if it did. */
  readonly failure: F | undefined;
}

/**
 * Makes the {@link Result} of work that succeeded.
 *
 * @param value What the work produced.
 * @returns `{ ok: true, value }`.
 * @example
 * ```ts
 * return success(forecast);
 * ```
 */
export function success<T>(value: T): { readonly ok: true; readonly value: T } {
  return { ok: true, value };
}

/**
 * Makes the {@link Result} of work that failed.
 *
 * @param reason Why it failed, usually a {@link Failure}.
 * @returns `{ ok: false, failure: reason }`.
 * @example
 * ```ts
 * return failure({ type: 'offline' });
 * ```
 */
export function failure<const F>(reason: F): { readonly ok: false; readonly failure: F } {
  return { ok: false, failure: reason };
}
