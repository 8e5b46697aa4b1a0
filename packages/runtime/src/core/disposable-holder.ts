import { devCheckRelease } from './development.js';
import { disposeSymbol } from './dispose-symbol.js';

/** Something that holds a resource: a function to call, a Subscription, or an object to close. */
export type Releasable = (() => void) | { unsubscribe(): void } | { close(): void } | Disposable;

type Methods = Record<PropertyKey, (() => void) | undefined> | undefined;

/** The function that releases `value`, if it has one. */
export function getRelease(value: unknown): (() => void) | undefined {
  // `unsubscribe` comes last: a Cubit may have a method of that name, say for a newsletter.
  return (
    (value as Methods)?.close ??
    (value as Methods)?.[disposeSymbol] ??
    (value as Methods)?.unsubscribe
  )?.bind(value);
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

  /** @param onError Gets what a release throws; the rest are still released. By default it is logged. */
  constructor(onError: (error: unknown) => void = console.error) {
    this.#onError = onError;
  }

  /** Holds `resource` and returns it. After `close()` it is released at once. */
  add<Resource extends Releasable>(resource: Resource): Resource {
    const release =
      typeof resource === 'function' ? (resource as () => void) : getRelease(resource);
    devCheckRelease?.(release);
    this.#releasers.push(release!);
    if (this.#isClosed) this.close();
    return resource;
  }

  /** Releases everything, last first. Calling it again does nothing. */
  close(): void {
    this.#isClosed = true;
    while (this.#releasers.length) {
      try {
        this.#releasers.pop()!();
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
