type Listener = (key: string, value: string | null) => void;

const watchers = new Set<{ owner: PageStorage; hear: Listener }>();

/** The keys under one prefix of the page's storage, which may be full or blocked. Never throws. */
export class PageStorage {
  readonly #prefix: string;
  readonly #area: () => Storage;

  constructor(name: string, area: () => Storage = () => localStorage) {
    this.#prefix = `de-comp:playground:${name}:`;
    this.#area = area;
  }

  read(key: string): string | null {
    try {
      return this.#area().getItem(this.#prefix + key);
    } catch {
      return null;
    }
  }

  keys(): string[] {
    try {
      return Object.keys(this.#area())
        .filter((key) => key.startsWith(this.#prefix))
        .map((key) => key.slice(this.#prefix.length));
    } catch {
      return [];
    }
  }

  /** Null removes the key. Returns false if the browser refused. */
  write(key: string, value: string | null): boolean {
    try {
      if (value === null) this.#area().removeItem(this.#prefix + key);
      else this.#area().setItem(this.#prefix + key, value);
    } catch {
      return false;
    }
    for (const { owner, hear } of watchers) if (owner !== this) hear(this.#prefix + key, value);
    return true;
  }

  /** Hears what others write: another tab, or another playground on this page. */
  watch(listener: Listener, signal: AbortSignal): void {
    const hear: Listener = (key, value) => {
      if (key.startsWith(this.#prefix)) listener(key.slice(this.#prefix.length), value);
    };
    const watcher = { owner: this, hear };
    watchers.add(watcher);
    signal.addEventListener('abort', () => watchers.delete(watcher));
    addEventListener('storage', ({ key, newValue }) => hear(key ?? '', newValue), { signal });
  }
}
