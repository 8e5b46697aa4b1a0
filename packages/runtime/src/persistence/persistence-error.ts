/**
 * What went wrong: the stored data is damaged, invalid or cannot be migrated (`corrupt`), it comes
 * from a later release (`newer`), or the storage itself failed (`readFailed`, `writeFailed`).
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
  /** For corrupt or newer data, the key that holds a copy of it. Absent if no copy could be made. */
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
