import type { WeatherResult } from '@data/weather-api';
import { success } from '@de-comp/runtime';
import { defer, finalize, of, share, tap, type Observable } from 'rxjs';

const freshForMs = 10 * 60_000;
const capacity = 50;

type Call<T> = Observable<WeatherResult<T>>;

/** Remembers the latest good replies, and lets callers share a call in flight. */
export class ReplyCache<T> {
  readonly #replies = new Map<string, { value: T; time: number }>();
  readonly #calls = new Map<string, Call<T>>();

  /** The last good reply, however old. */
  last(key: string): T | undefined {
    return this.#replies.get(key)?.value;
  }

  /** A fresh reply if there is one, else the outcome of the call. */
  read(key: string, call: () => Call<T>): Call<T> {
    const reply = this.#replies.get(key);
    const isFresh = reply && Date.now() - reply.time < freshForMs;
    return isFresh ? of(success(reply.value)) : this.reload(key, call);
  }

  reload(key: string, call: () => Call<T>): Call<T> {
    const shared =
      this.#calls.get(key) ??
      defer(call).pipe(
        tap((result) => result.ok && this.#remember(key, result.value)),
        finalize(() => this.#calls.delete(key)),
        share(),
      );
    this.#calls.set(key, shared);
    return shared;
  }

  #remember(key: string, value: T): void {
    // A Map keeps the order of insertion, so its first key is the oldest.
    this.#replies.delete(key);
    this.#replies.set(key, { value, time: Date.now() });
    const [oldest = key] = this.#replies.keys();
    if (this.#replies.size > capacity) this.#replies.delete(oldest);
  }
}
