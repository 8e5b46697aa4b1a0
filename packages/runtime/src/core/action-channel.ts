import type { Message } from './bloc-types.js';
import { Listeners } from './listeners.js';
import { notifyAction, notifyDelivery, notifyIgnored } from './observer.js';
import type { Store } from './store.js';

/** Delivers a bloc's Actions, and buffers up to 100 that come while nobody listens. */
export class ActionChannel<Action extends Message> {
  readonly #store: Pick<Store, 'bloc' | 'notify'>;
  readonly #listeners = new Listeners<Action>();
  readonly #buffer: Action[] = [];

  constructor(store: Pick<Store, 'bloc' | 'notify'>) {
    this.#store = store;
  }

  /** Adds a listener. Returns the function that removes it. */
  add(listener: (action: Action) => unknown, onEnd?: () => void): () => void {
    // A microtask later, so that all components that mount together are listening by then.
    if (this.#buffer.length) queueMicrotask(() => this.#store.notify(() => this.#flush()));
    return this.#listeners.add(listener, onEnd);
  }

  emit(action: Action): void {
    notifyAction?.(this.#store.bloc, action);
    // If earlier Actions are waiting for that microtask, this one waits with them.
    if (this.#buffer.push(action) === 1 || !this.#listeners.size) this.#flush();
  }

  end(): void {
    this.#flush(0);
    this.#listeners.end();
  }

  /** Delivers the buffered Actions while anyone listens, and then discards all but `limit`. */
  #flush(limit = 100): void {
    while (this.#buffer.length > (this.#listeners.size ? 0 : limit)) {
      const action = this.#buffer.shift()!;
      if (this.#listeners.size) {
        notifyDelivery?.(this.#store.bloc, action);
        this.#listeners.notify(this.#store.bloc, action, action);
        notifyDelivery?.(this.#store.bloc);
      } else {
        notifyIgnored?.(this.#store.bloc, 'action', action);
      }
    }
  }
}
