import * as v from 'valibot';
import { parseVersioned } from './stored-format';

/** Version 1 has no `sent`, and no id for a new todo. */
const VERSION = 2;

const text = { title: v.string(), description: v.string() };
const entrySchema = v.object({
  draft: v.object({
    // The editor gives a new todo a fresh id unless it was sent.
    id: v.optional(v.string(), ''),
    ...text,
    original: v.optional(v.object(text)),
    sent: v.optional(v.array(v.object(text))),
  }),
});

type Draft = v.InferOutput<typeof entrySchema>['draft'];

/**
 * Keeps an editor's unsaved text in `sessionStorage`, which survives a reload and is
 * not shared with an editor in another tab. The id is `undefined` for a new todo.
 */
export class SessionDrafts {
  private readonly name: string;
  /** Drafts that storage refused. They last until the page is reloaded. */
  private readonly inMemory = new Map<string, Draft>();

  constructor(name: string) {
    this.name = name;
  }

  read(id: string | undefined): Draft | undefined {
    const key = this.keyOf(id);
    if (this.inMemory.has(key)) return this.inMemory.get(key);
    try {
      const entry = parseVersioned(
        sessionStorage.getItem(key) ?? '',
        VERSION,
        entrySchema,
      );
      return entry.ok ? entry.value.draft : undefined;
    } catch {
      return undefined;
    }
  }

  write(id: string | undefined, draft: Draft): void {
    const key = this.keyOf(id);
    this.remove(id);
    try {
      sessionStorage.setItem(key, JSON.stringify({ version: VERSION, draft }));
    } catch {
      this.inMemory.set(key, draft);
    }
  }

  remove(id: string | undefined): void {
    const key = this.keyOf(id);
    this.inMemory.delete(key);
    try {
      sessionStorage.removeItem(key);
    } catch {
      // Storage is blocked, so it holds no draft.
    }
  }

  private keyOf(id: string | undefined): string {
    return id === undefined ? `${this.name}-new` : `${this.name}-edit:${id}`;
  }
}
