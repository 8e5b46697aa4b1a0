import type { AnyBloc } from '../core/bloc-types.js';
import { reportError } from '../core/observer.js';

/**
 * What went wrong: the stored data is damaged, invalid or cannot be migrated (`corrupt`), it comes
 * from a later release (`newer`), it could not be read or came after the state had changed
 * (`readFailed`), or a state could not be saved or cleared (`writeFailed`).
 */
export type PersistenceErrorKind = 'corrupt' | 'newer' | 'readFailed' | 'writeFailed';

/**
 * A failure to restore or save. It goes to the observers' `onError`, and the bloc keeps working.
 *
 * @example
 * ```ts
 * observeBlocs({
 *   onError(_, error) {
 *     if (error instanceof PersistenceError && error.kind === 'writeFailed') warnUnsaved();
 *   },
 * });
 * ```
 */
export class PersistenceError extends Error {
  /** Always `'PersistenceError'`. */
  override readonly name = 'PersistenceError';
  /** What went wrong. */
  readonly kind: PersistenceErrorKind;
  /** The key that was being read or written. */
  readonly key: string;
  /** For data that was not restored, the key that holds a copy of it. Absent if no copy could be made. */
  readonly keptAs: string | undefined;

  /** @internal */
  constructor(
    message: string,
    details: { kind: PersistenceErrorKind; key: string; keptAs?: string; cause?: unknown },
  ) {
    super(message, { cause: details.cause });
    this.kind = details.kind;
    this.key = details.key;
    this.keptAs = details.keptAs;
  }
}

export type Report = (
  kind: PersistenceErrorKind,
  message: string,
  details: { keptAs?: string; cause?: unknown },
) => void;

export function reporterFor(
  bloc: AnyBloc,
  { key, onFailure }: { key: string; onFailure?: (error: PersistenceError) => void },
): Report {
  return (kind, message, details) => {
    const error = new PersistenceError(`${bloc.constructor.name}: ${message}`, {
      kind,
      key,
      ...details,
    });
    reportError(bloc, error);
    // Later, because a constructor may be running inside React's render, where nothing may set state.
    if (onFailure) {
      Promise.resolve(error)
        .then(onFailure)
        .catch((thrown: unknown) => reportError(bloc, thrown));
    }
  };
}
