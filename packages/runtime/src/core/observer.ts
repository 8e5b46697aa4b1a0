import type { AnyBloc, Message } from './bloc-types.js';
import { devNoteObservers, devTrackPromise } from './development.js';
import { reportError } from './errors.js';
import type { HandlerOutcome } from './handler.js';
import { HeldEvents } from './held-events.js';
import type { BlocObserver, Ignored } from './observer-types.js';

/** Replaced on each change, so that a loop over it is safe. Undefined while there is no observer. */
export let observers: readonly BlocObserver[] | undefined;

const hooks = {
  notifyCreate: (bloc: AnyBloc) => notifyObservers('onCreate', bloc),
  notifyQueued: (bloc: AnyBloc, event: Message) => notifyObservers('onQueued', bloc, event),
  notifyEvent: (bloc: AnyBloc, event: Message) => notifyObservers('onEvent', bloc, event),
  notifyChange(bloc: AnyBloc, currentState: unknown, nextState: unknown, event?: Message): void {
    if (event) notifyObservers('onTransition', bloc, { currentState, event, nextState });
    notifyObservers('onChange', bloc, { currentState, nextState });
  },
  notifyAction: (bloc: AnyBloc, action: Message) => notifyObservers('onAction', bloc, action),
  notifyDelivery: (bloc: AnyBloc, action?: Message) => notifyObservers('onDelivery', bloc, action),
  notifyDone: (bloc: AnyBloc, event: Message, outcome: HandlerOutcome) =>
    notifyObservers('onDone', bloc, event, outcome),
  notifyIgnored: (bloc: AnyBloc, kind: Ignored['kind'], value: unknown): void =>
    void notifyObservers('onIgnored', bloc, { kind, value }),
  notifyError: (bloc: AnyBloc, error: unknown) => notifyObservers('onError', bloc, error),
  notifyClose: (bloc: AnyBloc) => notifyObservers('onClose', bloc),
  get HeldEventTracker() {
    return HeldEvents;
  },
};

// The core calls observers only through these variables, which are undefined while there is none.
// So an event costs nothing extra, and bundlers drop this code from an app that never observes.
export let notifyCreate: typeof hooks.notifyCreate | undefined;
export let notifyQueued: typeof hooks.notifyQueued | undefined;
export let notifyEvent: typeof hooks.notifyEvent | undefined;
export let notifyChange: typeof hooks.notifyChange | undefined;
export let notifyAction: typeof hooks.notifyAction | undefined;
export let notifyDelivery: typeof hooks.notifyDelivery | undefined;
export let notifyDone: typeof hooks.notifyDone | undefined;
export let notifyIgnored: typeof hooks.notifyIgnored | undefined;
export let notifyError: typeof hooks.notifyError | undefined;
export let notifyClose: typeof hooks.notifyClose | undefined;
export let HeldEventTracker: typeof HeldEvents | undefined;

/**
 * Adds an observer of all blocs.
 *
 * @returns The function that removes it.
 * @example
 * ```ts
 * const stop = observeBlocs({
 *   onError: (bloc, error) => crashReporter.send(bloc.constructor.name, error),
 * });
 * ```
 */
export function observeBlocs(observer: BlocObserver): () => void {
  setObservers([...(observers ?? []), observer]);
  let isObserving = true;
  return () => {
    if (!isObserving || !observers) return;
    isObserving = false;
    const position = observers.indexOf(observer);
    setObservers(observers.filter((_, index) => index !== position));
  };
}

function setObservers(list: readonly BlocObserver[]): void {
  observers = list.length > 0 ? list : undefined;
  const active: Partial<typeof hooks> = observers ? hooks : {};
  ({ notifyCreate, notifyQueued, notifyEvent, notifyChange, notifyAction, notifyDelivery } =
    active);
  ({ notifyDone, notifyIgnored, notifyError, notifyClose, HeldEventTracker } = active);
  devNoteObservers?.(observers !== undefined);
}

/** Calls the method `name` of every observer. Returns whether any has that method. */
export function notifyObservers<Name extends keyof BlocObserver>(
  name: Name,
  ...args: Parameters<Required<BlocObserver>[Name]>
): boolean {
  const report = (error: unknown): void =>
    name === 'onError' ? console.error(error) : reportError(args[0], error);
  let isHeard = false;
  for (const observer of observers ?? []) {
    const method = observer[name] as ((...values: unknown[]) => unknown) | undefined;
    if (!method) continue;
    isHeard = true;
    try {
      const result = method.apply(observer, args);
      if (result instanceof Promise) (devTrackPromise?.(result) ?? result).catch(report);
    } catch (error) {
      report(error);
    }
  }
  return isHeard;
}
