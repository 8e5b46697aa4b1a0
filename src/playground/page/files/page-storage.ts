type Listener = (key: string, value: string | null) => void;

/** The `storage` event skips the page that wrote, so its other watchers are told directly. */
const watchers = new Set<(writer: PageStorage, fullKey: string) => void>();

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
    for (const notify of watchers) notify(this, this.#prefix + key);
    return true;
  }

  /** Calls `listener` for each key that another tab, page or playground changes. */
  watch(listener: Listener, signal: AbortSignal): void {
    const known = new Map(this.keys().map((key) => [key, this.read(key)]));

    const check = (key: string, isOwnWrite = false): void => {
      const value = this.read(key);
      if (value === (known.get(key) ?? null)) return;
      if (value === null) known.delete(key);
      else known.set(key, value);
      if (!isOwnWrite) listener(key, value);
    };
    const onWrite = (writer: PageStorage | undefined, fullKey: string | null): void => {
      if (fullKey?.startsWith(this.#prefix)) {
        check(fullKey.slice(this.#prefix.length), writer === this);
      }
    };
    watchers.add(onWrite);
    signal.addEventListener('abort', () => watchers.delete(onWrite));
    addEventListener('storage', ({ key }) => onWrite(undefined, key), { signal });

    // A page in the back/forward cache, or a frozen tab, misses `storage` events.
    const checkAll = (): void => {
      for (const key of new Set([...known.keys(), ...this.keys()])) check(key);
    };
    addEventListener('pageshow', checkAll, { signal });
    document.addEventListener('visibilitychange', checkAll, { signal });
  }
}
