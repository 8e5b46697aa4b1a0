import { Observable, type Subscription } from 'rxjs';
import type { Message } from './bloc-types.js';
import { reportError } from './errors.js';
import { HandlerRun } from './handler-run.js';
import type { Handler } from './handler.js';
import type { HeldEvents, Holds } from './held-events.js';
import { Listeners, toObservable } from './listeners.js';
import { HeldEventTracker } from './observer.js';
import type { Store } from './store.js';
import type { EventTransformer } from './transformers.js';

/** A handler with a transformer in front of it. */
export interface Pipeline {
  add(event: Message): void;
  close(): void;
}

/** What a built-in transformer tells the runtime about itself. */
export interface TransformerHints {
  holds?: Holds;
  /** Opens a pipeline that behaves like the transformer, without the cost of RxJS. */
  open?: typeof openPipeline;
}

export function openPipeline<State, Action extends Message>(
  store: Store<State, Action>,
  handler: Handler<Message, State, Action>,
  transformer: EventTransformer<Message> & TransformerHints,
): Pipeline {
  const listeners = new Listeners<Message>();
  let held: HeldEvents | undefined;
  let hasFailed = false;
  const output = transformer(
    toObservable(store, listeners),
    (event) =>
      new Observable((subscriber) => {
        if (subscriber.closed || store.isClosed) return;
        const run = new HandlerRun(store, event);
        run.onEnd = () => subscriber.complete();
        held?.start(run);
        subscriber.add(() => run.end('cancelled'));
        // A timer may have led here, in which case the event queue is not busy yet.
        store.eventQueue.batch(() => run.start(handler));
      }),
  );

  const connect = (): Subscription => {
    hasFailed = false;
    return output.subscribe({
      error: (error) => {
        hasFailed = true;
        reportError(store.bloc, error);
        held?.end();
      },
    });
  };
  let subscription = connect();

  return {
    add(event) {
      // An error ends an RxJS pipeline for good, but the handler has to keep working.
      if (hasFailed) subscription = connect();
      held ??= HeldEventTracker && new HeldEventTracker(store, transformer, listeners);
      (held ?? listeners).notify(store.bloc, event, event);
    },
    close() {
      subscription.unsubscribe();
      held?.end();
    },
  };
}
