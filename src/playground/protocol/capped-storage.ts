import { limits } from './limits.ts';

const storedSize = (key: string, value: string | undefined): number =>
  value === undefined ? 0 : key.length + value.length;

/** The Web Storage methods over memory, with the playground's cap. */
export class CappedStorage {
  readonly #items = new Map<string, string>();
  readonly #onChange: ((key: string, value: string | null) => void) | undefined;
  readonly #maxSize: number;
  #keys: string[] | undefined;
  #size = 0;

  constructor(
    onChange?: (key: string, value: string | null) => void,
    maxSize: number = limits.storageSize,
  ) {
    this.#maxSize = maxSize;
    this.#onChange = onChange;
  }

  get length(): number {
    return this.#items.size;
  }

  keys(): readonly string[] {
    return (this.#keys ??= [...this.#items.keys()]);
  }

  key(index: number): string | null {
    return this.keys()[index] ?? null;
  }

  getItem(key: string): string | null {
    return this.#items.get(String(key)) ?? null;
  }

  setItem(key: string, value: string): void {
    [key, value] = [String(key), String(value)];
    if (!this.put(key, value)) {
      const message = `The playground stores at most ${this.#maxSize} characters and ${limits.storageKeys} keys per example.`;
      throw new DOMException(message, 'QuotaExceededError');
    }
    this.#onChange?.(key, value);
  }

  removeItem(key: string): void {
    if (this.getItem(key) === null) return;
    this.put(String(key), null);
    this.#onChange?.(String(key), null);
  }

  clear(): void {
    for (const key of this.keys()) this.removeItem(key);
  }

  /** Sets or removes an item and tells nobody. False if it does not fit. */
  put(key: string, value: string | null): boolean {
    const old = this.#items.get(key);
    const size = this.#size - storedSize(key, old) + storedSize(key, value ?? undefined);
    const isNewKey = old === undefined && value !== null;
    if (size > this.#maxSize || (isNewKey && this.length >= limits.storageKeys)) return false;
    this.#size = size;
    if (old === undefined || value === null) this.#keys = undefined;
    if (value === null) this.#items.delete(key);
    else this.#items.set(key, value);
    return true;
  }
}
