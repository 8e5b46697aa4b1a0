import type { AnyBloc, Message } from './bloc-types.js';
import type { HandlerOutcome } from './handler.js';
import type { BlocObserver } from './observer-types.js';
import { observeBlocs } from './observer.js';
import { isPlain } from './shallow-equal.js';

/** What became of an event: how its handler ended, or `'dropped'` if it never reached one. */
export type EventOutcome = HandlerOutcome | 'dropped';

interface Waiter {
  readonly bloc: AnyBloc;
  readonly resolve: (outcome: EventOutcome) => void;
  isAccepted: boolean;
}

const waiters = /* @__PURE__ */ new Map<unknown, Waiter[]>();
let stopObserving: (() => void) | undefined;

function findWaiter(bloc: AnyBloc, event: unknown): Waiter | undefined {
  return waiters.get(event)?.find((waiter) => waiter.bloc === bloc);
}

function addWaiter(event: Message, waiter: Waiter): void {
  waiters.set(event, [...(waiters.get(event) ?? []), waiter]);
  stopObserving ??= observeBlocs(observer);
}

function takeWaiter(bloc: AnyBloc, event: unknown): Waiter | undefined {
  const waiter = findWaiter(bloc, event);
  if (!waiter) return undefined;
  const others = waiters.get(event)!.filter((other) => other !== waiter);
  if (others.length > 0) waiters.set(event, others);
  else waiters.delete(event);
  if (waiters.size === 0) {
    stopObserving?.();
    stopObserving = undefined;
  }
  return waiter;
}

function accept(bloc: AnyBloc, event: Message): void {
  for (const waiter of waiters.get(event) ?? []) waiter.isAccepted ||= waiter.bloc === bloc;
}

const observer: BlocObserver = {
  onQueued: accept,
  onEvent: accept,
  onReplaced(bloc, event, replacement) {
    const waiter = takeWaiter(bloc, event);
    if (waiter) addWaiter(replacement, waiter);
  },
  onDone: (bloc, event, outcome) => takeWaiter(bloc, event)?.resolve(outcome),
  onDropped: (bloc, event) => takeWaiter(bloc, event)?.resolve('dropped'),
  onIgnored: (bloc, { value }) => takeWaiter(bloc, value)?.resolve('dropped'),
};

/**
 * Sends an event, and resolves when that event's handler has ended or the event has been dropped.
 * Unlike `settled`, it waits while a transformer queues or delays the event, and ignores all other
 * events. It never rejects: a handler's error goes to `onError`.
 *
 * A custom transformer does not say when it drops an event. Such an event counts as dropped once a
 * later one has been handled, or the bloc closes.
 *
 * @throws If the event's type has no handler.
 * @example
 * ```ts
 * const outcome = await addAndWait(forecast, { type: 'refreshed' });
 * if (outcome === 'completed') console.log('Up to date');
 * ```
 */
export function addAndWait<Instance extends AnyBloc & { add(event: never): void }>(
  bloc: Instance,
  event: Parameters<Instance['add']>[0],
): Promise<EventOutcome> {
  // A copy, so that it can be told from other sendings of the same object.
  const sent = (isPlain(event) ? { ...(event as Message) } : event) as Message;
  let resolve!: Waiter['resolve'];
  const outcome = new Promise<EventOutcome>((settle) => (resolve = settle));
  const waiter: Waiter = { bloc, resolve, isAccepted: false };
  addWaiter(sent, waiter);
  try {
    bloc.add(sent as never);
  } finally {
    // It was refused, or the bloc is a fake that only records events.
    if (!waiter.isAccepted) takeWaiter(bloc, sent)?.resolve('dropped');
  }
  return outcome;
}
