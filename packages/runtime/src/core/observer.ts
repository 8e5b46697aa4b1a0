import type { AnyBloc } from './bloc-types.js';
import { development } from './development.js';
import { catchRejection, reportError } from './errors.js';
import { HeldEvents } from './held-events.js';
import type { BlocObserver, Ignored } from './observer-types.js';

// For modules that still import these from here.
export { reportError, usageError as mistake } from './errors.js';
export type { BlocObserver } from './observer-types.js';

/** Replaced on each change, so that a loop over it is safe. Undefined while there is no observer. */
export let observers: readonly BlocObserver[] | undefined;

// Only `observeBlocs` sets these two, so bundlers drop their code from an app that never calls it.
export let notifyObservers: typeof notifyAll | undefined;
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

export function reportIgnored(bloc: AnyBloc, kind: Ignored['kind'], value: unknown): void {
  notifyObservers?.('onIgnored', bloc, { kind, value });
}

function setObservers(list: readonly BlocObserver[]): void {
  const hasAny = list.length > 0;
  observers = hasAny ? list : undefined;
  notifyObservers = hasAny ? notifyAll : undefined;
  HeldEventTracker = hasAny ? HeldEvents : undefined;
  development?.noteObservers(hasAny);
}

/** Calls the method `name` of every observer. Returns whether any has that method. */
function notifyAll<Name extends keyof BlocObserver>(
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
      catchRejection(method.apply(observer, args), report);
    } catch (error) {
      report(error);
    }
  }
  return isHeard;
}
