import { clearedText, decode, messageOf, type Decoded } from './envelope.js';
import type { PersistOptions } from './options.js';
import type { PersistenceErrorKind, Report } from './persistence-error.js';
import { wait, waitForAll, type Steps } from './steps.js';

const maxCopies = 100;

function isText(item: string | null | undefined): item is string {
  return item != null && item !== clearedText;
}

/** One key of a storage. It replaces no text that the bloc has not seen before it has a copy. */
export class StoredEntry<Stored> {
  readonly #options: PersistOptions<Stored>;
  readonly #report: Report;
  /** Texts that the bloc has restored or written, or that have a copy. Only the latest are kept. */
  #replaceable: string[] = [];
  /** Whether the key may hold text that was neither restored nor copied. */
  #hasUnseenText = true;

  constructor(options: PersistOptions<Stored>, report: Report) {
    this.#options = options;
    this.#report = report;
  }

  /** Returns what is stored, if it is readable. Follow it with `markReplaceable` or `keepCopy`. */
  *read(): Steps<{ text: string; value: Stored } | undefined> {
    const { key, storage } = this.#options;
    try {
      const text = yield* wait(storage.getItem(key));
      if (!isText(text)) return void (this.#hasUnseenText = false);
      const decoded = yield* this.decodeOrCopy(text);
      return decoded.kind === 'readable' ? { text, value: decoded.value } : undefined;
    } catch (cause) {
      this.#report('readFailed', `could not read "${key}": ${messageOf(cause)}`, { cause });
      return undefined;
    }
  }

  markReplaceable(text: string): void {
    this.#replaceable = [text];
    this.#hasUnseenText = false;
  }

  /** Copies text that will not be restored, and reports why. */
  *keepCopy(
    text: string,
    failure: { kind: PersistenceErrorKind; reason: string; cause?: unknown },
  ): Steps<void> {
    let keptAs: string | undefined;
    let outcome: string;
    try {
      keptAs = yield* this.copy(text);
      outcome = `A copy is kept as "${keptAs}".`;
    } catch (error) {
      outcome = `It stays in place, as no copy could be made: ${messageOf(error)}`;
    }
    const message = `could not restore "${this.#options.key}" (${failure.reason}). ${outcome}`;
    this.#report(failure.kind, message, { keptAs, cause: failure.cause });
  }

  /**
   * Reads the key, because another tab, perhaps of a later release, may have written to it.
   *
   * @returns The text that it holds, which may now be replaced.
   * @throws If that text needs a copy and none can be made.
   */
  *prepareWrite(): Steps<string | undefined> {
    const text = yield* wait(this.#options.storage.getItem(this.#options.key));
    if (!isText(text)) return void (this.#hasUnseenText = false);
    if (this.#replaceable.includes(text)) return text;
    const needsCopy = this.#hasUnseenText;
    this.#hasUnseenText = true;
    if (needsCopy) yield* this.copy(text);
    if ((yield* this.decodeOrCopy(text)).kind === 'readable') this.markReplaceable(text);
    if (this.#hasUnseenText) throw new Error('it holds data that has no copy.');
    return text;
  }

  /** Whether the last read found nothing that still needs a copy. */
  get isReplaceable(): boolean {
    return !this.#hasUnseenText;
  }

  *write(text: string): Steps<void> {
    // A read that is under way may yet deliver the text before this one.
    this.#replaceable = [...this.#replaceable.slice(-1), text];
    yield* wait(this.#options.storage.setItem(this.#options.key, text));
  }

  *remove(): Steps<void> {
    yield* wait(this.removeItem(this.#options.key));
    this.#hasUnseenText = false;
  }

  *removeCopies(): Steps<void> {
    // Every number is read, because an app may have removed an earlier copy by itself.
    const keys = Array.from({ length: maxCopies }, (_, index) => this.copyKey(index + 1));
    const texts = yield* waitForAll(keys.map((key) => this.#options.storage.getItem(key)));
    for (const key of keys.filter((_, index) => isText(texts[index]))) {
      yield* wait(this.removeItem(key));
    }
  }

  private removeItem(key: string): unknown {
    const { storage } = this.#options;
    return storage.removeItem ? storage.removeItem(key) : storage.setItem(key, clearedText);
  }

  private *decodeOrCopy(text: string): Steps<Decoded<Stored>> {
    const decoded = yield* decode(text, this.#options);
    if (decoded.kind !== 'readable') yield* this.keepCopy(text, decoded);
    return decoded;
  }

  private copyKey(number: number): string {
    return `${this.#options.key}.kept-${number}`;
  }

  private *copy(text: string): Steps<string> {
    const { storage } = this.#options;
    for (let number = 1; number <= maxCopies; number++) {
      const key = this.copyKey(number);
      const existing = yield* wait(storage.getItem(key));
      if (!isText(existing)) yield* wait(storage.setItem(key, text));
      else if (existing !== text) continue;
      this.markReplaceable(text);
      return key;
    }
    throw new Error(`there are ${maxCopies} copies already.`);
  }
}
