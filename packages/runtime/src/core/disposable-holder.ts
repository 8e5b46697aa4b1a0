import { disposeSymbol } from './dispose-symbol.js';
import { catchRejection } from './errors.js';

/** Something that holds a resource: a function to call, a Subscription, or an object to close. */
export type Releasable = (() => void) | { unsubscribe(): void } | { close(): void } | Disposable;

/** The function that releases `value`, if it has one. */
export function getRelease(value: unknown): (() => void) | undefined {
  const resource = value as Record<PropertyKey, (() => void) | undefined> | undefined;
  // `unsubscribe` comes last: a Cubit may have a method of that name, say for a newsletter.
  return (resource?.close ?? resource?.[disposeSymbol] ?? resource?.unsubscribe)?.bind(value);
}

/**
 * Collects resources and releases them together, last first. Every bloc has one, as `disposables`.
 *
 * @example
 * ```ts
 * const disposables = new DisposableHolder();
 * const socket = disposables.add(new WebSocket(address));
 * disposables.add(messages.subscribe((text) => socket.send(text)));
 * disposables.close();
 * ```
 */
export class DisposableHolder {
  readonly #releasers: (() => void)[] = [];
  #isClosed = false;
  readonly #onError: (error: unknown) => void;

  /** @param onError Gets what a release throws or rejects with; the rest are still released. By default it is logged. */
  constructor(onError: (error: unknown) => void = console.error) {
    this.#onError = onError;
  }

  /** Holds `resource` and returns it. After `close()` it is released at once. */
  add<Resource extends Releasable>(resource: Resource): Resource {
    const release =
      typeof resource === 'function' ? (resource as () => void) : getRelease(resource);
    if (!release) {
      throw new TypeError('Add a function, a Subscription or something to close.');
    }
    this.#releasers.push(release);
    if (this.#isClosed) this.close();
    return resource;
  }

  /** Releases everything, last first. Calling it again does nothing. */
  close(): void {
    this.#isClosed = true;
    for (let release; (release = this.#releasers.pop());) {
      try {
        catchRejection(release(), this.#onError);
      } catch (error) {
        this.#onError(error);
      }
    }
  }

  /** The same as `close()`, for `using` declarations. */
  [disposeSymbol](): void {
    this.close();
  }
}
