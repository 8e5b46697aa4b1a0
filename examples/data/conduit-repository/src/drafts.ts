import * as v from 'valibot';

// The format's version is in the key, so a later format never meets this one's reader.
const prefixOf = (username: string): string =>
  `conduit-draft-1/${encodeURIComponent(username)}/`;

/** One user's unsent text. It is stored at each keystroke, and stays after signing out. */
export class Drafts {
  readonly #storage: Storage;
  readonly #username: string;

  constructor(storage: Storage, username: string) {
    this.#storage = storage;
    this.#username = username;
  }

  get<Draft>(id: string, schema: v.GenericSchema<Draft>): Draft | undefined {
    const text = this.#storage.getItem(prefixOf(this.#username) + id);
    const stored = v.safeParse(
      v.pipe(v.string(), v.parseJson(), schema as v.GenericSchema<unknown, Draft>),
      text,
    );
    return stored.success ? stored.output : undefined;
  }

  /** `undefined` removes the draft. Returns false when the storage is full. */
  set(id: string, draft: unknown): boolean {
    const key = prefixOf(this.#username) + id;
    try {
      if (draft === undefined) this.#storage.removeItem(key);
      else this.#storage.setItem(key, JSON.stringify(draft));
      return true;
    } catch {
      return false;
    }
  }

  /** Removes a draft that the server has taken, unless the user has typed more since. */
  sent(id: string, draft: unknown): void {
    if (this.#storage.getItem(prefixOf(this.#username) + id) === JSON.stringify(draft))
      this.set(id, undefined);
  }

  /** RealWorld gives a user no id but the name, so drafts have to follow a change of it. */
  moveTo(username: string): void {
    const from = prefixOf(this.#username);
    const keys = Array.from({ length: this.#storage.length }, (_, index) =>
      this.#storage.key(index)!,
    );
    for (const key of keys.filter((key) => key.startsWith(from))) {
      const text = this.#storage.getItem(key)!;
      this.#storage.removeItem(key);
      this.#storage.setItem(prefixOf(username) + key.slice(from.length), text);
    }
  }
}
