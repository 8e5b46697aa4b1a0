import { PageStorage } from '../files/page-storage.ts';

/**
 * Records in `sessionStorage` which edited code is running. It is cleared when the page is left
 * while the frame responds. A page that froze never clears it, so a reload does not freeze again.
 */
export class FreezeMark {
  readonly #storage = new PageStorage('running:1', () => sessionStorage);
  readonly #id: string;

  constructor(id: string) {
    this.#id = id;
  }

  /** Whether the edits with this fingerprint were running when the page last ended. */
  matches(edits: string | null): boolean {
    return edits !== null && this.#storage.read(this.#id) === edits;
  }

  set(edits: string | null): void {
    this.#storage.write(this.#id, edits);
  }

  clear(): void {
    this.set(null);
  }
}
