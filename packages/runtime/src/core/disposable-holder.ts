import { Subscription } from 'rxjs';
import { dev } from './development.js';

// Declared here because `lib="esnext.disposable"` needs TypeScript 5.2. The two declarations merge.
declare global {
  interface SymbolConstructor {
    readonly dispose: unique symbol;
  }
  interface Disposable {
    [Symbol.dispose](): void;
  }
}

/** `Symbol.dispose`, or where the engine lacks it, the symbol that compiled `using` falls back to. */
export const disposeSymbol: typeof Symbol.dispose =
  Symbol.dispose ?? (Symbol.for('Symbol.dispose') as never);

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
  readonly #held = new Set<{ release: () => void }>();
  #isClosed = false;
  readonly #onError: (error: unknown) => void;

  /**
   * Makes an empty holder.
   *
   * @param onError Gets what a release throws; the rest are still released. By default it is logged.
   */
  constructor(onError: (error: unknown) => void = console.error) {
    this.#onError = onError;
  }

  /**
   * Holds `resource` until `close()`. After that it is released at once. An RxJS Subscription is
   * let go as soon as it ends.
   *
   * @param resource A function to call, or an object with `close`, `[Symbol.dispose]` or
   *   `unsubscribe`.
   * @returns `resource` itself.
   * @throws In development, if `resource` is none of those.
   */
  add<Resource extends Releasable>(resource: Resource): Resource {
    const release =
      typeof resource === 'function' ? (resource as () => void) : getRelease(resource);
    if (dev && !release)
      throw new TypeError('Add a function, a Subscription or something to close.');
    const entry = { release: release! };
    this.#held.add(entry);
    if (resource instanceof Subscription) resource.add(() => this.#held.delete(entry));
    if (this.#isClosed) this.close();
    return resource;
  }

  /** Releases everything, last first. Calling it again does nothing. */
  close(): void {
    this.#isClosed = true;
    for (const entry of [...this.#held].reverse()) {
      try {
        if (this.#held.delete(entry)) entry.release();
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
