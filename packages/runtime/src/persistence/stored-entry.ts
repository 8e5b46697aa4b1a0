import { messageOf, open, seal, type Opened } from './envelope.js';
import type { PersistOptions } from './options.js';
import type { PersistenceError, PersistenceErrorKind } from './persistence-error.js';
import { wait, type Steps } from './steps.js';

const mostCopies = 100;

export type Report = (
  kind: PersistenceErrorKind,
  message: string,
  details: Pick<Partial<PersistenceError>, 'cause' | 'keptAs'>,
) => void;

/** One key of a storage. It never replaces text that it cannot read before it has a copy of it. */
export class StoredEntry<Stored> {
  readonly #options: PersistOptions<Stored>;
  readonly #report: Report;
  /** The last text that was seen to be safe to replace. */
  #replaceable: string | undefined;
  /** After a failed read, even readable text holds something that the bloc has never seen. */
  #hasMissedText = false;

  constructor(options: PersistOptions<Stored>, report: Report) {
    this.#options = options;
    this.#report = report;
  }

  *read(): Steps<Opened<Stored> | undefined> {
    const { key, storage } = this.#options;
    try {
      const text = yield* wait(storage.getItem(key));
      return text == null ? undefined : yield* this.#inspect(text);
    } catch (cause) {
      this.#hasMissedText = true;
      this.#report('readFailed', `could not read "${key}": ${messageOf(cause)}`, { cause });
      return undefined;
    }
  }

  /** Returns whether the storage now holds the value. */
  *write(produce: () => Stored): Steps<boolean> {
    const { key, storage, version } = this.#options;
    try {
      // Another tab, perhaps of a later release, may have written since the last look.
      const current = yield* wait(storage.getItem(key));
      if (current != null && this.#hasMissedText) yield* this.#keepAside(current);
      this.#hasMissedText = false;
      if (current != null && current !== this.#replaceable) {
        yield* this.#inspect(current);
        if (current !== this.#replaceable) throw new Error('it holds data that has no copy.');
      }
      const text = seal(version, produce());
      if (text !== current) yield* wait(storage.setItem(key, text));
      this.#replaceable = text;
      return true;
    } catch (cause) {
      this.#report('writeFailed', `could not save "${key}": ${messageOf(cause)}`, { cause });
      return false;
    }
  }

  *#inspect(text: string): Steps<Opened<Stored>> {
    const opened = yield* open(text, this.#options);
    if (opened.kind === 'readable') {
      this.#replaceable = text;
      return opened;
    }
    let keptAs: string | undefined;
    let outcome: string;
    try {
      keptAs = yield* this.#keepAside(text);
      this.#replaceable = text;
      outcome = `A copy is kept as "${keptAs}".`;
    } catch (error) {
      outcome = `It stays in place, as no copy could be made: ${messageOf(error)}`;
    }
    const message = `could not open "${this.#options.key}" (${opened.reason}). ${outcome}`;
    this.#report(opened.kind, message, { keptAs, cause: opened.cause });
    return opened;
  }

  *#keepAside(text: string): Steps<string> {
    const { key, storage } = this.#options;
    for (let number = 1; number <= mostCopies; number++) {
      const copyKey = `${key}.kept-${number}`;
      const held = yield* wait(storage.getItem(copyKey));
      if (held == null) yield* wait(storage.setItem(copyKey, text));
      if (held == null || held === text) return copyKey;
    }
    throw new Error(`there are ${mostCopies} copies already.`);
  }
}
