import type { Message } from './bloc-types.js';
import { Listeners } from './listeners.js';
import { observers, reportIgnored, tellObservers } from './observer.js';
import type { Store } from './store.js';

const mostKept = 100;

interface Delivery {
  readonly action: Message;
}

let delivery: Delivery | undefined;

/** The Action whose listeners are running, while blocs are observed: the cause of whatever they do. */
export function deliveringAction(): Delivery | undefined {
  return delivery;
}

/** Delivers a bloc's Actions, and keeps those that come before anyone listens. */
export class ActionChannel<Action extends Message> {
  readonly #store: Pick<Store, 'bloc' | 'notify'>;
  readonly #listeners = new Listeners<Action>();
  readonly #kept: Action[] = [];

  constructor(store: Pick<Store, 'bloc' | 'notify'>) {
    this.#store = store;
  }

  listen(listener: (action: Action) => void, onEnd?: () => void): () => void {
    // The wait lets everyone who mounts together start listening first.
    if (this.#kept.length > 0 && !this.#listeners.size) {
      queueMicrotask(() => this.#store.notify(() => this.#deliverKept()));
    }
    return this.#listeners.add(listener, onEnd);
  }

  send(action: Action): void {
    tellObservers('onAction', this.#store.bloc, action);
    this.#offer(action);
    if (!this.#listeners.size) this.#discardAllBut(mostKept);
  }

  end(): void {
    this.#deliverKept();
    this.#discardAllBut(0);
    this.#listeners.end();
  }

  #deliverKept(): void {
    for (const action of this.#kept.splice(0)) this.#offer(action);
  }

  #offer(action: Action): void {
    if (!this.#listeners.size || this.#kept.length > 0) return void this.#kept.push(action);
    const outer = delivery;
    if (observers) delivery = { action };
    this.#listeners.notify(this.#store.bloc, action, action);
    delivery = outer;
  }

  #discardAllBut(count: number): void {
    for (const action of this.#kept.splice(0, this.#kept.length - count)) {
      reportIgnored(this.#store.bloc, 'action', action);
    }
  }
}
