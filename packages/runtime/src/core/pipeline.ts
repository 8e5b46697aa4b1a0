import { Observable, type Subscription } from 'rxjs';
import type { Message } from './bloc-types.js';
import { HandlerRun } from './handler-run.js';
import type { Handler } from './handler.js';
import { Listeners } from './listeners.js';
import { reportError } from './observer.js';
import type { Store } from './store.js';
import type { EventTransformer } from './transformers.js';

/** A handler with a transformer in front of it. */
export interface Pipeline {
  add(event: Message): void;
  close(): void;
}

/** A built-in transformer may bring a pipeline that does the same as it does, without RxJS. */
export interface WithShortcut {
  shortcut?: typeof openPipeline;
}

export function openPipeline<State, Action extends Message>(
  store: Store<State, Action>,
  handler: Handler<Message, State, Action>,
  transformer: EventTransformer<Message>,
): Pipeline {
  const listeners = new Listeners<Message>();
  const output = transformer(
    new Observable((subscriber) => listeners.add((event) => subscriber.next(event))),
    (event) =>
      new Observable((subscriber) => {
        if (subscriber.closed || store.isClosed) return;
        const run = new HandlerRun(store, event);
        run.onEnd = () => subscriber.complete();
        subscriber.add(() => run.end('cancelled'));
        // A timer may have led here, with no turn taken.
        store.eventTurn.hold(() => run.start(handler));
      }),
  );

  let hasFailed = false;
  const connect = (): Subscription => {
    hasFailed = false;
    return output.subscribe({
      error: (error) => {
        hasFailed = true;
        reportError(store.bloc, error);
      },
    });
  };
  let subscription = connect();

  return {
    add(event) {
      // An error ends an RxJS pipeline for good, but the handler has to keep working.
      if (hasFailed) subscription = connect();
      listeners.notify(store.bloc, event, event);
    },
    close: () => subscription.unsubscribe(),
  };
}
