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

const isEmpty = (changes: Changes): boolean => Object.keys(changes).length === 0;

/**
 * The drafts of one example. Each version of the example has its own key, so saving never
 * overwrites a draft that was not loaded.
 */
export class Drafts {
  readonly #storage: PageStorage;
  readonly #base: string;
  #foundUnreadable = false;
  #inherited: Draft | undefined;

  constructor(id: string, base: string) {
    this.#storage = new PageStorage(`draft:${id}`);
    this.#base = base;
  }

  /** Whether `load` found a draft that it could not read. */
  get foundUnreadable(): boolean {
    return this.#foundUnreadable;
  }

  /** Whether `load` returned the draft of another version of the example. */
  get isInherited(): boolean {
    return this.#inherited !== undefined;
  }

  /** Loads this version's draft. Without one, and with exactly one older draft, it loads that. */
  load(): Changes {
    const text = this.#storage.read(this.#base);
    const draft = text === null ? undefined : readDraft(text);
    this.#foundUnreadable = text !== null && !draft;
    const others = text === null ? this.#otherVersions() : [];
    this.#inherited = others.length === 1 ? others[0] : undefined;
    return (draft ?? this.#inherited)?.changes ?? {};
  }

  /** Returns false if the changes could not be stored. */
  save(changes: Changes): boolean {
    if (!this.#backUpUnreadable()) return false;
    const draft: Draft = { version: 1, base: this.#base, changes };
    // While older drafts remain, an empty one is stored to stop `load` from falling back to them.
    const isNeeded = !isEmpty(changes) || this.older().length > 0;
    if (!this.#storage.write(this.#base, isNeeded ? JSON.stringify(draft) : null)) return false;
    if (this.#inherited) this.forget(this.#inherited);
    this.#inherited = undefined;
    return true;
  }

  /** The drafts of other versions of the example, except the one that is loaded. */
  older(): Draft[] {
    return this.#otherVersions().filter(({ base }) => base !== this.#inherited?.base);
  }

  forget(older: Draft): void {
    this.#storage.write(older.base, null);
  }

  putBack(older: Draft): void {
    this.#storage.write(older.base, JSON.stringify(older));
  }

  /** Calls `listener` when a draft of this example is changed elsewhere. */
  watch(listener: () => void, signal: AbortSignal): void {
    this.#storage.watch(listener, signal);
  }

  #otherVersions(): Draft[] {
    return this.#storage.keys().flatMap((key) => {
      const draft = key === this.#base ? undefined : readDraft(this.#storage.read(key) ?? '');
      return draft?.base === key && !isEmpty(draft.changes) ? [draft] : [];
    });
  }

  #backUpUnreadable(): boolean {
    const text = this.#storage.read(this.#base);
    if (text === null || readDraft(text)) return true;
    return this.#storage.write(`${this.#base}:unreadable:${Date.now()}`, text);
  }
}
