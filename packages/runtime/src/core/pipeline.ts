import { Observable, type Subscription } from 'rxjs';
import type { Message } from './bloc-types.js';
import type { Dispatcher } from './dispatcher.js';
import { HandlerRun } from './handler-run.js';
import type { Handler } from './handler.js';
import { Listeners } from './listeners.js';
import { reportError } from './observer.js';
import type { EventTransformer } from './transformers.js';

/** Puts a transformer in front of a handler. */
export class Pipeline<State, Action extends Message> {
  readonly push: (event: Message) => void;
  #subscription: Subscription | undefined;

  constructor(
    dispatcher: Dispatcher<State, Action>,
    handler: Handler<Message, State, Action>,
    transformer: EventTransformer<Message>,
  ) {
    const { bloc, eventTurn } = dispatcher.store;
    const listeners = new Listeners<Message>();
    const output = transformer(
      new Observable((subscriber) => listeners.add((event) => subscriber.next(event))),
      (event) =>
        new Observable((subscriber) => {
          if (subscriber.closed || bloc.isClosed) return;
          const run = new HandlerRun(dispatcher, event);
          subscriber.add(() => run.cancel());
          // A timer may have led here, with no turn taken.
          const ownsTurn = eventTurn.take();
          run.start(handler);
          run.onEnd(() => subscriber.complete());
          if (ownsTurn) eventTurn.end();
        }),
    );

    let hasFailed = false;
    const connect = (): void => {
      hasFailed = false;
      this.#subscription = output.subscribe({
        error: (error) => {
          hasFailed = true;
          reportError(bloc, error);
        },
      });
    };
    connect();
    this.push = (event) => {
      // An error ends an RxJS pipeline for good, but the handler has to keep working.
      if (hasFailed) connect();
      listeners.notify(bloc, ++listeners.version, event, event);
    };
  }

  close(): void {
    this.#subscription?.unsubscribe();
  }
}
