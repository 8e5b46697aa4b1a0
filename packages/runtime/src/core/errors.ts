import type { AnyBloc } from './bloc-types.js';
import { dev, type Misuse } from './development.js';

/** An error that names the bloc's class. The message should end with the fix. */
export function usageError(bloc: AnyBloc, message: string): Error {
  return new Error(`${bloc.constructor.name}: ${message}`);
}

/** An error that names the misuse in production, and explains it and its fix in development. */
export function misuseError(bloc: AnyBloc, misuse: Misuse, subject: string): Error {
  return usageError(bloc, dev?.explanations[misuse](subject) ?? `${misuse}: ${subject}`);
}
