import * as v from 'valibot';
import { changeSetEntries, type Changes } from '../../../shared/changes.ts';
import { PageStorage } from './page-storage.ts';

const draftSchema = v.object({ version: v.literal(1), ...changeSetEntries });

export type Draft = v.InferOutput<typeof draftSchema>;

/** The draft in stored text, or undefined if that is damaged or of a later format. */
export function readDraft(text: string): Draft | undefined {
  const result = v.safeParse(v.pipe(v.string(), v.parseJson(), draftSchema), text);
  return result.success ? result.output : undefined;
}

/**
 * The drafts of one example. Each version of the example has its own key, so work on a new
 * version cannot overwrite a draft of an old one.
 */
export class Drafts {
  readonly #storage: PageStorage;
  readonly #base: string;
  #foundUnreadable = false;

  constructor(id: string, base: string) {
    this.#storage = new PageStorage(`draft:${id}`);
    this.#base = base;
  }

  /** Whether `load` met a draft that it could not read. */
  get foundUnreadable(): boolean {
    return this.#foundUnreadable;
  }

  load(): Changes {
    const text = this.#storage.read(this.#base);
    const draft = text === null ? undefined : readDraft(text);
    this.#foundUnreadable = text !== null && !draft;
    return draft?.changes ?? {};
  }

  /** Returns false if the changes could not be stored. */
  save(changes: Changes): boolean {
    if (!this.#setAsideUnreadable()) return false;
    const draft: Draft = { version: 1, base: this.#base, changes };
    const isEmpty = Object.keys(changes).length === 0;
    return this.#storage.write(this.#base, isEmpty ? null : JSON.stringify(draft));
  }

  /** Drafts made against other versions of the example. */
  older(): Draft[] {
    return this.#storage.keys().flatMap((key) => {
      const draft = key === this.#base ? undefined : readDraft(this.#storage.read(key) ?? '');
      return draft?.base === key ? [draft] : [];
    });
  }

  forget(older: Draft): void {
    this.#storage.write(older.base, null);
  }

  putBack(older: Draft): void {
    this.#storage.write(older.base, JSON.stringify(older));
  }

  /** Hears of edits made to the same example elsewhere. */
  watch(listener: (changes: Changes) => void, signal: AbortSignal): void {
    this.#storage.watch((key, text) => {
      if (key !== this.#base) return;
      const changes = text === null ? {} : readDraft(text)?.changes;
      if (changes) listener(changes);
    }, signal);
  }

  #setAsideUnreadable(): boolean {
    const text = this.#storage.read(this.#base);
    if (text === null || readDraft(text)) return true;
    return this.#storage.write(`${this.#base}:unreadable:${Date.now()}`, text);
  }
}
