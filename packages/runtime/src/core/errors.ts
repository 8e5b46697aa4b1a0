import type { AnyBloc } from './bloc-types.js';
import { trackAsyncStep } from './cycle-detector.js';
import { development } from './development.js';
import type { Misuse } from './explanations.js';
import { notifyObservers } from './observer.js';

/** Sends an error to the observers' `onError`, or to the console if none has that method. */
export function reportError(bloc: AnyBloc, error: unknown): void {
  if (!notifyObservers?.('onError', bloc, error)) console.error(error);
}

/** If a callback returned a promise, passes its rejection to `onError`. */
export function catchRejection(result: unknown, onError: (error: unknown) => void): void {
  // Not any thenable: calling `then` on a query builder would run its query.
  if (result instanceof Promise) result.catch(onError).then(trackAsyncStep);
}

/** An error that names the bloc's class. The message should end with the fix. */
export function usageError(bloc: AnyBloc, message: string): Error {
  return new Error(`${bloc.constructor.name}: ${message}`);
}

/** An error that names the misuse in production, and explains it and its fix in development. */
export function misuseError(bloc: AnyBloc, misuse: Misuse, subject: string): Error {
  return usageError(bloc, development?.explain(misuse, subject) ?? `${misuse} ("${subject}")`);
}
