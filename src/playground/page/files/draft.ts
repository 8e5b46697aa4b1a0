import * as v from 'valibot';
import { changeSetEntries, type Changes } from '../../../shared/changes.ts';
import { isValidPath } from '../../../shared/paths.ts';
import { PageStorage } from './page-storage.ts';

const version1 = v.object({ version: v.literal(1), ...changeSetEntries });

/** A draft of version 1, which had all files under one key. Undefined if it is damaged. */
export function readDraft(text: string | null): v.InferOutput<typeof version1> | undefined {
  const result = v.safeParse(v.pipe(v.string(), v.parseJson(), version1), text);
  return result.success ? result.output : undefined;
}

/** A file in a draft: its text, null if it is deleted, or undefined if it is as in the example. */
type DraftFile = string | null | undefined;

const deleted = '-';

/**
 * The drafts of one example. Each version of the example has its own keys, so saving never
 * overwrites a draft that was not loaded. So has each file: `localStorage` has no lock, and two tabs
 * that rewrote one key would undo each other's edits.
 */
export class Drafts {
  readonly #storage: PageStorage;
  readonly #base: string;
  readonly #prefix: string;

  constructor(id: string, base: string) {
    this.#storage = new PageStorage(`draft:${id}`);
    this.#base = base;
    this.#prefix = `${base}:2:`;
  }

  get isUnreadable(): boolean {
    const text = this.#storage.read(this.#base);
    return text !== null && !readDraft(text);
  }

  /** Whether this version has a draft, even one that cannot be read. */
  get isStored(): boolean {
    return this.isUnreadable || Object.keys(this.load()).length > 0;
  }

  load(): Changes {
    const paths = this.#storage.keys().flatMap((key) => this.#pathOf(key) ?? []);
    const files = Object.fromEntries(paths.map((path) => [path, this.read(path) ?? null]));
    return { ...files, ...readDraft(this.#storage.read(this.#base))?.changes };
  }

  read(path: string): DraftFile {
    const value = this.#storage.read(this.#prefix + path);
    return value === deleted ? null : value?.slice(1);
  }

  /** Returns false if the file could not be stored. */
  save(path: string, text: DraftFile): boolean {
    return this.#migrate() && this.#write(path, text);
  }

  /** The other versions of the example that have a draft. */
  otherBases(): string[] {
    const bases = this.#storage.keys().flatMap((key) => {
      const [base = '', version] = key.split(':');
      if (base === this.#base) return [];
      if (version === '2') return base;
      const draft = readDraft(this.#storage.read(key));
      return draft?.base === key && Object.keys(draft.changes).length > 0 ? base : [];
    });
    return [...new Set(bases)];
  }

  /** Calls `listener` with each file that is saved elsewhere. */
  watch(listener: (path: string) => void, signal: AbortSignal): void {
    this.#storage.watch((key) => {
      const path = this.#pathOf(key);
      if (path) listener(path);
    }, signal);
  }

  #pathOf(key: string): string | undefined {
    const path = key.slice(this.#prefix.length);
    return key.startsWith(this.#prefix) && isValidPath(path) ? path : undefined;
  }

  #write(path: string, text: DraftFile): boolean {
    const value = text === undefined ? null : text === null ? deleted : `+${text}`;
    return this.#storage.write(this.#prefix + path, value);
  }

  /** A draft of version 1 is removed only once all of it has been copied. */
  #migrate(): boolean {
    const text = this.#storage.read(this.#base);
    if (text === null) return true;
    const draft = readDraft(text);
    const isCopied = draft
      ? Object.entries(draft.changes).every(([path, file]) => this.#write(path, file))
      : this.#storage.write(`${this.#base}:unreadable:${Date.now()}`, text);
    return isCopied && this.#storage.write(this.#base, null);
  }
}
