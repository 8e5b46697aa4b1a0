import type { AnyBloc, Message } from './bloc-types.js';
import type { Listeners } from './listeners.js';
import { notifyIgnored, notifyObservers } from './observer.js';
import type { TransformerHints } from './pipeline.js';
import type { Store } from './store.js';

/** Which of the events that a built-in transformer has not started yet it may still start. */
export type Holds = 'all' | 'latest' | 'none';

// A custom transformer drops events without saying so. These limits keep that from being a leak.
const limitWhileIdle = 1_000;
const limitWhileRunning = 1_000_000;

/**
 * Tracks the events that went into a transformer and have not reached the handler, so that
 * observers learn what became of each. It is used only while blocs are observed.
 */
export class HeldEvents {
  readonly #store: Pick<Store, 'bloc' | 'isClosed'>;
  /** Undefined for a custom transformer. */
  readonly #holds: Holds | undefined;
  readonly #input: Listeners<Message>;
  /** Oldest first, from `#first` on. */
  #events: Message[] = [];
  #first = 0;
  /** How many of the oldest events a later one has overtaken. */
  #overtaken = 0;
  #running = 0;
  #isCompleting = false;

  constructor(
    store: Pick<Store, 'bloc' | 'isClosed'>,
    transformer: object & TransformerHints,
    input: Listeners<Message>,
  ) {
    this.#store = store;
    this.#holds = transformer.holds;
    this.#input = input;
  }

  get #size(): number {
    return this.#events.length - this.#first;
  }

  /** Passes an event to the transformer. */
  notify(bloc: AnyBloc, event: Message): void {
    if (this.#holds === 'latest') this.#drop(this.#size);
    this.#events.push(event);
    this.#input.notify(bloc, event, event);
    if (this.#holds === 'none') this.#drop(this.#size);
    if (!this.#holds) this.#drop(this.#size - (this.#running ? limitWhileRunning : limitWhileIdle));
  }

  /** The transformer is starting a handler. */
  start(run: { readonly event: Message; onEnd: (() => void) | undefined }): void {
    const { event, onEnd } = run;
    this.#running++;
    this.#remove(event);
    run.onEnd = () => this.#noteEnd(onEnd);
  }

  /** The transformer was closed or failed, so what it held is lost. */
  end(): void {
    this.#overtaken = 0;
    for (const event of this.#takeOldest(this.#size)) {
      notifyIgnored?.(this.#store.bloc, 'event', event);
    }
  }

  #remove(event: Message): void {
    let index = this.#events.indexOf(event, this.#first);
    if (index < 0) {
      if (this.#holds || this.#size === 0) return;
      // The transformer made a new event. A queue takes its oldest, and all else its latest.
      index = this.#isCompleting ? this.#first : this.#events.length - 1;
      notifyObservers('onReplaced', this.#store.bloc, this.#events[index]!, event);
    }
    const position = index - this.#first;
    this.#overtaken = Math.max(position, this.#overtaken - 1);
    if (position > 0) this.#events.splice(index, 1);
    else this.#takeOldest(1);
  }

  #noteEnd(complete: (() => void) | undefined): void {
    this.#running--;
    const wasCompleting = this.#isCompleting;
    this.#isCompleting = true;
    complete?.();
    this.#isCompleting = wasCompleting;
    // A transformer that is idle after starting a later event has no use for the earlier ones.
    if (this.#running === 0 && !this.#store.isClosed) this.#drop(this.#overtaken);
  }

  #drop(count: number): void {
    if (count <= 0) return;
    this.#overtaken = Math.max(0, this.#overtaken - count);
    for (const event of this.#takeOldest(count)) {
      notifyObservers('onDropped', this.#store.bloc, event);
    }
  }

  #takeOldest(count: number): Message[] {
    const taken = this.#events.slice(this.#first, this.#first + count);
    this.#first += taken.length;
    // Not `shift`, which would take quadratic time over a long backlog.
    if (this.#first * 2 >= this.#events.length) {
      this.#events = this.#events.slice(this.#first);
      this.#first = 0;
    }
    return taken;
  }
}
