import type { AnyBloc, Message } from './bloc-types.js';
import { Listeners } from './listeners.js';
import { reportIgnored, tellObservers } from './observer.js';
import type { Store } from './store.js';

const mostKept = 100;

interface Delivery {
  readonly bloc: AnyBloc;
  readonly action: Message;
}

let delivery: Delivery | undefined;

/** The Action whose listeners are running, if any: the cause of whatever they do. */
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
    if (this.#kept.length > 0 && !this.#listeners.first) {
      queueMicrotask(() => this.#store.notify(() => this.#deliverKept()));
    }
    return this.#listeners.add((action) => listener(action), onEnd);
  }

  send(action: Action): void {
    const kept = this.#kept;
    tellObservers('onAction', this.#store.bloc, action);
    if (this.#listeners.first && kept.length === 0) return this.#deliver(action);
    kept.push(action);
    if (!this.#listeners.first) this.#discardAllBut(mostKept);
  }

  end(): void {
    this.#deliverKept();
    this.#discardAllBut(0);
    this.#listeners.end();
  }

  #deliverKept(): void {
    for (const action of this.#kept.splice(0)) {
      if (this.#listeners.first && this.#kept.length === 0) this.#deliver(action);
      else this.#kept.push(action);
    }
  }

  #deliver(action: Action): void {
    const outer = delivery;
    delivery = { bloc: this.#store.bloc, action };
    this.#listeners.notify(delivery.bloc, ++this.#listeners.version, action, action);
    delivery = outer;
  }

  #discardAllBut(count: number): void {
    for (const action of this.#kept.splice(0, this.#kept.length - count)) {
      reportIgnored(this.#store.bloc, 'action', action);
    }
  }
}
