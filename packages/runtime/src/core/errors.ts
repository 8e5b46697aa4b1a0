import type { AnyBloc } from './bloc-types.js';
import { devExplain, devTrackPromise } from './development.js';
import type { Misuse } from './explanations.js';
import { notifyError } from './observer.js';

/** Sends an error to the observers' `onError`, or to the console if none has that method. */
export function reportError(bloc: AnyBloc, error: unknown): void {
  if (!notifyError?.(bloc, error)) console.error(error);
}

/** If a listener returned a promise, reports its rejection. */
export function reportRejection(bloc: AnyBloc, result: unknown): void {
  // Not any thenable: calling `then` on a query builder would run its query.
  if (!(result instanceof Promise)) return;
  (devTrackPromise?.(result) ?? result).catch((error) => reportError(bloc, error));
}

/** An error that names the bloc's class. The message should end with the fix. */
export function usageError(bloc: AnyBloc, message: string): Error {
  return new Error(`${bloc.constructor.name}: ${message}`);
}

/** An error that names the misuse in production, and explains it and its fix in development. */
export function misuseError(bloc: AnyBloc, misuse: Misuse, subject: string): Error {
  return new Error(
    `${bloc.constructor.name}: ${devExplain?.(misuse, subject) ?? `${misuse}: ${subject}`}`,
  );
}
