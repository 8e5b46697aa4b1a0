import type { Message } from './bloc-types.js';
import { Listeners } from './listeners.js';
import { notifyObservers, observers, reportIgnored } from './observer.js';
import type { Store } from './store.js';

const bufferLimit = 100;

interface Delivery {
  readonly action: Message;
}

let delivery: Delivery | undefined;

/** The Action whose listeners are running now. Set only while blocs are observed, for the devtools. */
export function deliveringAction(): Delivery | undefined {
  return delivery;
}

/** Delivers a bloc's Actions, and buffers those that come while nobody listens. */
export class ActionChannel<Action extends Message> {
  readonly #store: Pick<Store, 'bloc' | 'notify'>;
  readonly #listeners = new Listeners<Action>();
  readonly #buffer: Action[] = [];

  constructor(store: Pick<Store, 'bloc' | 'notify'>) {
    this.#store = store;
  }

  listen(listener: (action: Action) => unknown, onEnd?: () => void): () => void {
    // A microtask later, so that all components that mount together are listening by then.
    if (this.#buffer.length > 0 && !this.#listeners.size) {
      queueMicrotask(() => this.#store.notify(() => this.#flush()));
    }
    return this.#listeners.add(listener, onEnd);
  }

  send(action: Action): void {
    notifyObservers?.('onAction', this.#store.bloc, action);
    this.#deliverOrBuffer(action);
    if (!this.#listeners.size) this.#trimBuffer(bufferLimit);
  }

  end(): void {
    this.#flush();
    this.#trimBuffer(0);
    this.#listeners.end();
  }

  #flush(): void {
    for (const action of this.#buffer.splice(0)) this.#deliverOrBuffer(action);
  }

  #deliverOrBuffer(action: Action): void {
    if (!this.#listeners.size || this.#buffer.length > 0) return void this.#buffer.push(action);
    const outer = delivery;
    if (observers) delivery = { action };
    this.#listeners.notify(this.#store.bloc, action, action);
    delivery = outer;
  }

  #trimBuffer(count: number): void {
    for (const action of this.#buffer.splice(0, this.#buffer.length - count)) {
      reportIgnored(this.#store.bloc, 'action', action);
    }
  }
}
