import { Cubit } from '@de-comp/runtime';
import type { Control, ExploreOptions } from '@de-comp/runtime/testing';

export type Read = (id: string) => PromiseLike<unknown>;

/** Shows whichever reply came last, unless it is fixed. */
export class Loader extends Cubit<unknown> {
  readonly #read: Read;
  readonly #isFixed: boolean;
  #latest = '';

  constructor(read: Read, isFixed = false) {
    super('');
    this.#read = read;
    this.#isFixed = isFixed;
  }

  async load(id: string): Promise<void> {
    this.#latest = id;
    const value = await this.#read(id);
    if (!this.#isFixed || id === this.#latest) this.emit(value);
  }
}

/** Loads `a` and then `b`, and expects `b`. */
export function loadTwo(
  connect: (control: Control) => Read,
  isFixed = false,
): ExploreOptions<Loader> {
  return {
    build: (control) => new Loader(connect(control), isFixed),
    steps: ['a', 'b'].map((id) => (loader: Loader) => loader.load(id)),
    verify: ({ state }) => state === 'b',
  };
}
