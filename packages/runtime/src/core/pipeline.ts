import { Observable, type Subscriber, type Subscription } from 'rxjs';
import type { Message } from './bloc-types.js';
import type { OnOutcome, Run } from './handler.js';
import { getObservers, reportError, reportIgnored } from './observer.js';
import { Listeners, type Store } from './store.js';
import type { EventTransformer, Keeps } from './transformers.js';

/** An event that went into the transformer, and has not reached the handler. */
interface Waiting {
  readonly event: Message;
  readonly onOutcome: OnOutcome | undefined;
}

/** A handler with a transformer in front of it. */
export interface Pipeline {
  add(event: Message, onOutcome: OnOutcome | undefined): void;
  close(): void;
}

// A custom transformer drops events without saying so. These limits keep that from being a leak.
const shortLimit = 1_000;
const longLimit = 1_000_000;

/**
 * Connects a transformer to a handler. It also lists the events that wait in the transformer, so that
 * `addAndWait` and `onIgnored` learn what became of each.
 */
export function openPipeline(
  store: Pick<Store, 'bloc' | 'isClosed' | 'eventQueue' | 'toObservable'>,
  transformer: EventTransformer<Message> & { keeps?: Keeps },
  createRun: (event: Message) => Run,
): Pipeline {
  const { keeps } = transformer;
  const input = new Listeners<Message>();
  /** Oldest first, from `first` on. */
  let waiting: Waiting[] = [];
  let first = 0;
  /** Whether anyone has waited or observed. Until then, a long list is not worth its memory. */
  let isNeeded = false;
  /** How many of the oldest events a later one has overtaken. */
  let overtaken = 0;
  let running = 0;
  let isCompleting = false;
  let hasFailed = false;

  function takeOldest(count: number): Waiting[] {
    if (count <= 0) return [];
    const taken = waiting.slice(first, first + count);
    first += taken.length;
    overtaken = Math.max(0, overtaken - count);
    // Not `shift`, which would take quadratic time over a long backlog.
    if (first * 2 >= waiting.length) [waiting, first] = [waiting.slice(first), 0];
    return taken;
  }

  function dropOldest(count: number): void {
    for (const { onOutcome } of takeOldest(count)) onOutcome?.('dropped');
  }

  /** Takes the waiting event that the transformer is starting as `event`. */
  function take(event: Message): Waiting | undefined {
    let index = first;
    while (index < waiting.length && waiting[index]!.event !== event) index++;
    if (index === waiting.length) {
      if (keeps || index === first) return undefined;
      // The transformer made a new event. A queue takes its oldest, and all else its latest.
      index = isCompleting ? first : index - 1;
    }
    if (index === first) return takeOldest(1)[0];
    overtaken = Math.max(index - first, overtaken - 1);
    return waiting.splice(index, 1)[0];
  }

  function start(event: Message, subscriber: Subscriber<never>): void {
    if (subscriber.closed || store.isClosed) return;
    const run = createRun(event);
    const onOutcome = take(event)?.onOutcome;
    running++;
    run.onEnd((outcome) => {
      onOutcome?.(outcome);
      running--;
      const wasCompleting = isCompleting;
      isCompleting = true;
      subscriber.complete();
      isCompleting = wasCompleting;
      // A transformer that is idle after starting a later event has no use for the earlier ones.
      if (running === 0 && !store.isClosed) dropOldest(overtaken);
    });
    subscriber.add(() => run.end('cancelled'));
    // A timer may have led here, in which case the event queue is not busy yet.
    store.eventQueue.batch(() => run.start());
  }

  /** The transformer was closed or failed, so the events that waited in it are lost. */
  function discardWaiting(): void {
    for (const { event, onOutcome } of takeOldest(Infinity)) {
      reportIgnored(store.bloc, 'event', event);
      onOutcome?.('dropped');
    }
  }

  const output = transformer(
    store.toObservable(input),
    (event) => new Observable((subscriber) => start(event, subscriber)),
  );

  function connect(): Subscription {
    hasFailed = false;
    return output.subscribe({
      error: (error) => {
        hasFailed = true;
        reportError(store.bloc, error);
        discardWaiting();
      },
    });
  }
  let subscription = connect();

  return {
    add(event, onOutcome) {
      // An error ends an RxJS pipeline for good, but the handler has to keep working.
      if (hasFailed) subscription = connect();
      if (keeps === 'latest') dropOldest(Infinity);
      isNeeded ||= !!onOutcome || getObservers().length > 0;
      waiting.push({ event, onOutcome });
      // An observer's `onEvent` may have closed the bloc.
      if (store.isClosed) return discardWaiting();
      input.notify(store.bloc, event, event);
      if (keeps === 'none') dropOldest(Infinity);
      if (!keeps)
        dropOldest(waiting.length - first - (running && isNeeded ? longLimit : shortLimit));
    },
    close() {
      subscription.unsubscribe();
      discardWaiting();
    },
  };
}
