import type { AnyBloc, Message } from './bloc-types.js';
import type { EventOutcome, OnOutcome } from './handler.js';
import { isPlain } from './shallow-equal.js';

/** The events that are on their way into `add`, whose one parameter leaves no room for a callback. */
const sending = /* @__PURE__ */ new Map<Message, { bloc: AnyBloc; resolve: OnOutcome }>();

/** For `add`, once it has accepted an event: the callback of the `addAndWait` that sent it, if any. */
export function takeOnOutcome(bloc: AnyBloc, event: Message): OnOutcome | undefined {
  const sender = sending.size > 0 ? sending.get(event) : undefined;
  if (sender?.bloc !== bloc) return undefined;
  sending.delete(event);
  return sender.resolve;
}

/**
 * Sends an event, and resolves when that event's handler has ended or the event has been dropped.
 * Unlike `settled`, it waits while a transformer queues or delays the event, and ignores all other
 * events.
 *
 * @param bloc The Bloc to send it to.
 * @param event One of its events.
 * @returns A promise of the {@link EventOutcome}. It never rejects: a handler's error goes to
 *   `onError`.
 * @throws If the event's type has no handler.
 * @remarks
 * - A custom transformer does not say when it drops an event. Such an event counts as dropped once
 *   a later one has been handled, or the bloc closes.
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
  let resolve!: OnOutcome;
  const outcome = new Promise<EventOutcome>((settle) => (resolve = settle));
  sending.set(sent, { bloc, resolve });
  try {
    bloc.add(sent as never);
  } finally {
    // If it is still there, it was refused, or the bloc is a fake that only records events.
    if (sending.delete(sent)) resolve('dropped');
  }
  return outcome;
}
