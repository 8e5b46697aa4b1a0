import {
  debounceTime,
  exhaustMap,
  Observable,
  switchMap,
  throttleTime,
  type Subscription,
} from 'rxjs';

/**
 * Decides when events reach their handler. Subscribing to `run(event)` starts the handler and
 * unsubscribing cancels it, so any RxJS pipeline serves.
 *
 * @example
 * ```ts
 * const transformer: EventTransformer<QueryChanged> = (events, run) =>
 *   events.pipe(debounceTime(300), switchMap(run));
 * ```
 */
export type EventTransformer<Event> = (
  events: Observable<Event>,
  run: (event: Event) => Observable<never>,
) => Observable<unknown>;

/**
 * Starts a handler for each event at once, side by side. This is what no transformer does too.
 *
 * @returns The `transformer` option of {@link Bloc.on}.
 * @remarks
 * - Handlers may end in any order, so an old reply can replace a newer one.
 * @example
 * ```ts
 * this.on('thumbnailRequested', loadThumbnail, { transformer: concurrent() });
 * ```
 */
export function concurrent<Event>(): EventTransformer<Event> {
  return keeping('all', queued(Infinity));
}

/**
 * Handles events one at a time, in order. For writes that must not overtake each other.
 *
 * @returns The `transformer` option of {@link Bloc.on}.
 * @remarks
 * - A handler that never ends, such as one that awaits `forEach` on a live stream, blocks every
 *   later event.
 * @example
 * ```ts
 * this.on(['todoSaved', 'todoDeleted'], write, { transformer: sequential() });
 * ```
 */
export function sequential<Event>(): EventTransformer<Event> {
  return keeping('all', queued(1));
}

/**
 * Cancels the running handler when a new event comes. For reads where only the latest counts.
 *
 * @returns The `transformer` option of {@link Bloc.on}.
 * @remarks
 * - A cancelled handler's code runs on, and only its emits are ignored. Pass its `signal` to a
 *   request to stop that too.
 * @example
 * ```ts
 * this.on('initialize', loadForecast, { transformer: restartable() });
 * ```
 */
export function restartable<Event>(): EventTransformer<Event> {
  return keeping('all', (events, run) => events.pipe(switchMap(run)));
}

/**
 * Drops events that come while a handler is running. For a button that must not submit twice.
 *
 * @returns The `transformer` option of {@link Bloc.on}.
 * @remarks
 * - A dropped event is not handled later.
 * @example
 * ```ts
 * this.on('submitted', submit, { transformer: droppable() });
 * ```
 */
export function droppable<Event>(): EventTransformer<Event> {
  return keeping('none', (events, run) => events.pipe(exhaustMap(run)));
}

/**
 * Waits for a pause of `milliseconds`, then handles the last event as {@link restartable} does.
 *
 * @param milliseconds How long no event has to come.
 * @returns The `transformer` option of {@link Bloc.on}.
 * @remarks
 * - A running handler is cancelled when the pause ends, not when the next event comes.
 * @example
 * ```ts
 * this.on('queryChanged', search, { transformer: debounced(300) });
 * ```
 */
export function debounced<Event>(milliseconds: number): EventTransformer<Event> {
  return keeping('latest', (events, run) =>
    events.pipe(debounceTime(milliseconds), switchMap(run)),
  );
}

/**
 * Takes one event, drops the rest for `milliseconds`, and handles it as {@link droppable} does.
 *
 * @param milliseconds How long to drop events after taking one.
 * @returns The `transformer` option of {@link Bloc.on}.
 * @remarks
 * - The last event of a burst is dropped too. Where it counts, use {@link debounced}.
 * @example
 * ```ts
 * this.on('endReached', loadNextPage, { transformer: throttled(200) });
 * ```
 */
export function throttled<Event>(milliseconds: number): EventTransformer<Event> {
  return keeping('none', (events, run) => events.pipe(throttleTime(milliseconds), exhaustMap(run)));
}

/** What a built-in transformer does with waiting events: keeps all, keeps the latest, or drops them. */
export type Keeps = 'all' | 'latest' | 'none';

function keeping<Event>(
  keeps: Keeps,
  transformer: EventTransformer<Event>,
): EventTransformer<Event> {
  return Object.assign(transformer, { keeps });
}

// RxJS's mergeMap and concatMap take quadratic time over a long backlog, and the second recurses.
function queued<Event>(concurrency: number): EventTransformer<Event> {
  return (events, run) =>
    new Observable((subscriber) => {
      const active = new Set<{ subscription?: Subscription }>();
      // Two stacks make a queue with constant-time operations.
      let incoming: Event[] = [];
      let outgoing: Event[] = [];
      let isDraining = false;
      let hasEnded = false;
      const error = (cause: unknown): void => subscriber.error(cause);

      function start(event: Event): void {
        const slot: { subscription?: Subscription } = {};
        active.add(slot);
        const complete = (): void => {
          active.delete(slot);
          drain();
        };
        slot.subscription = run(event).subscribe({ error, complete });
        if (subscriber.closed) slot.subscription.unsubscribe();
      }

      function drain(): void {
        if (isDraining) return;
        isDraining = true;
        while (active.size < concurrency && !subscriber.closed) {
          if (outgoing.length === 0) [outgoing, incoming] = [incoming.reverse(), outgoing];
          if (outgoing.length === 0) break;
          start(outgoing.pop() as Event);
        }
        isDraining = false;
        if (hasEnded && active.size === 0) subscriber.complete();
      }

      subscriber.add(() => active.forEach((slot) => slot.subscription?.unsubscribe()));
      return events.subscribe({
        next: (event) => {
          incoming.push(event);
          drain();
        },
        error,
        complete: () => {
          hasEnded = true;
          drain();
        },
      });
    });
}
