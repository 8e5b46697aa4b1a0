import * as v from 'valibot';
import { changeSetEntries, type Changes } from '../../../shared/changes.ts';
import { PageStorage } from './page-storage.ts';

const draftSchema = v.object({ version: v.literal(1), ...changeSetEntries });

type Draft = v.InferOutput<typeof draftSchema>;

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

  constructor(id: string, base: string) {
    this.#storage = new PageStorage(`draft:${id}`);
    this.#base = base;
  }

  /** Whether `load` found a draft that it could not read. */
  get foundUnreadable(): boolean {
    return this.#foundUnreadable;
  }

  /** Whether this version has a draft, even one that cannot be read. */
  get isStored(): boolean {
    return this.#storage.read(this.#base) !== null;
  }

  load(): Changes {
    const text = this.#storage.read(this.#base);
    const draft = text === null ? undefined : readDraft(text);
    this.#foundUnreadable = text !== null && !draft;
    return draft?.changes ?? {};
  }

  /** Returns false if the changes could not be stored. */
  save(changes: Changes): boolean {
    if (!this.#backUpUnreadable()) return false;
    const draft: Draft = { version: 1, base: this.#base, changes };
    return this.#storage.write(this.#base, isEmpty(changes) ? null : JSON.stringify(draft));
  }

  /** The other versions of the example that have a draft. */
  otherBases(): string[] {
    return this.#storage.keys().filter((key) => {
      const draft = key === this.#base ? undefined : readDraft(this.#storage.read(key) ?? '');
      return draft?.base === key && !isEmpty(draft.changes);
    });
  }

  /** Calls `listener` when a draft of this example is changed elsewhere. */
  watch(listener: () => void, signal: AbortSignal): void {
    this.#storage.watch(listener, signal);
  }

  #backUpUnreadable(): boolean {
    const text = this.#storage.read(this.#base);
    if (text === null || readDraft(text)) return true;
    return this.#storage.write(`${this.#base}:unreadable:${Date.now()}`, text);
  }
}
