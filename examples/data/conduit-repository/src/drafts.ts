import type { Sending } from '@shared/conduit';
import * as v from 'valibot';

// The format's version is in the key, so a later format never meets this one's reader.
const prefixOf = (username: string): string =>
  `conduit-draft-1/${encodeURIComponent(username)}/`;

/** One user's unsent text. It is stored at each keystroke, and stays after signing out. */
export class Drafts {
  readonly #sending = new Map<string, Sending<unknown, unknown>>();
  readonly #storage: Storage;
  #username: string;

  constructor(storage: Storage, username: string) {
    this.#storage = storage;
    this.#username = username;
  }

  get username(): string {
    return this.#username;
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

  /** Removes the draft once the server has taken it, unless the user has typed more since. */
  send<Reply extends { ok: boolean }>(
    id: string,
    draft: unknown,
    request: Promise<Reply>,
  ): Promise<Reply> {
    const reply = request.then((result) => {
      this.#sending.delete(id);
      const stored = this.#storage.getItem(prefixOf(this.#username) + id);
      if (result.ok && stored === JSON.stringify(draft)) this.set(id, undefined);
      return result;
    });
    this.#sending.set(id, { draft, reply });
    return reply;
  }

  /** What `send` was given for this id, until its reply comes. */
  sending<Draft, Reply>(id: string): Sending<Draft, Reply> | undefined {
    return this.#sending.get(id) as Sending<Draft, Reply> | undefined;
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
    this.#username = username;
  }
}
