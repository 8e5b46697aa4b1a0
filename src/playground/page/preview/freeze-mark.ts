import { PageStorage } from '../files/page-storage.ts';

/**
 * Set while edited code runs, and cleared when the page is left with that code behaving. A page
 * that froze never gets to clear it, so after a reload the same code waits to be asked.
 */
export class FreezeMark {
  readonly #storage = new PageStorage('running:1', () => sessionStorage);
  readonly #id: string;

  constructor(id: string) {
    this.#id = id;
  }

  isOn(code: string): boolean {
    return this.#storage.read(this.#id) === code;
  }

  set(code: string | null): void {
    this.#storage.write(this.#id, code);
  }
}
