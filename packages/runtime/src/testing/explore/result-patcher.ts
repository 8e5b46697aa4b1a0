import { memberOrigin, type Origin } from '../control/call.js';
import {
  callAndHold,
  holdResult,
  isAsync,
  type AnyFunction,
  type ContractListener,
} from '../control/hold-result.js';
import { tagOf } from '../content-of.js';
import { isObject } from '../matches.js';
import type { Escapes } from './escapes.js';

/** Other built-in objects, such as a Date or a DOM node, have no replies to hold. */
const tagsWithMethods = ['Object', 'Response', 'Blob', 'File'];

/** Where an object was found: in the result of `origin`, at `path`. */
interface Place {
  readonly origin: Origin;
  readonly path: string;
}

function originAt({ origin, path }: Place, member: string, args?: unknown[]): Origin {
  return { ...memberOrigin(origin, path + member, args), isDeep: true };
}

const isBloc = (value: object): boolean => 'isClosed' in value && 'subscribe' in value;

/**
 * A bloc freezes its state, and then a patch cannot be taken off. So a patch serves whichever order
 * is running, and does nothing outside one.
 */
let current: ResultPatcher | undefined;
const patches = new WeakSet<object>();

function createPatch(
  original: AnyFunction,
  run: (self: unknown, args: unknown[]) => unknown,
): AnyFunction {
  const patch = new Proxy(original, { apply: (_, self, args) => run(self, args) });
  patches.add(patch);
  return patch;
}

/** A class or a component is data, and has to stay equal to itself. Vitest names its stubs `Mock`. */
const needsPatch = (member: unknown): boolean =>
  typeof member === 'function'
    ? !patches.has(member) && !/^(?!Mock$)[A-Z]/.test(member.name)
    : isAsync(member);

/**
 * Holds what the objects in a repository's results return, as in `db.doc(id).get()` or
 * `response.json()`. It patches their methods until `restore`. A Proxy would not be the same object,
 * and a correct bloc may compare it, clone it or hand it back.
 */
export class ResultPatcher {
  readonly #listener: ContractListener;
  readonly #escapes: Escapes;
  /** Whether the running code is the repository's or an assertion's, whose calls are not held. */
  readonly #isExempt: () => boolean;
  readonly #places = new Map<unknown, Place>();
  readonly #wrappers = new Map<unknown, object>();
  readonly #prototypes = new Set<object>();
  /** What each getter's value was turned into, so that reading it again makes no new call. */
  readonly #held = new Map<unknown, unknown>();
  readonly #restores: (() => void)[] = [];

  constructor(listener: ContractListener, escapes: Escapes, isExempt: () => boolean) {
    this.#listener = listener;
    this.#escapes = escapes;
    this.#isExempt = isExempt;
  }

  /** Leaves alone an object that `control` has wrapped already. */
  addWrapper(contract: object, wrapped: object): void {
    this.#wrappers.set(contract, wrapped).set(wrapped, wrapped);
  }

  /** Returns the result, or a stand-in if it cannot be patched. */
  follow(result: unknown, origin: Origin): unknown {
    if (Object(result) !== result) return result;
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    current = this;
    if (this.#wrappers.has(result)) return this.#wrappers.get(result);
    if (typeof result === 'function') {
      if (!needsPatch(result)) return result;
      this.#places.set(result, { origin, path: '' });
      return ResultPatcher.#wrapFunction(result as AnyFunction, '', result);
    }
    const value = this.#thaw(result as object);
    const seen = new Set<unknown>();
    const queue: [object, string][] = [[value, '']];
    for (const [object, path] of queue) {
      if (seen.has(object) || this.#wrappers.has(object)) continue;
      seen.add(object);
      this.#visit(object, { origin, path }, (child, member) => queue.push([child, path + member]));
    }
    return value;
  }

  restore(): void {
    for (const restore of this.#restores.splice(0)) restore();
    current = undefined;
  }

  /** A frozen handle cannot be patched, but its copy can. */
  #thaw(value: object): object {
    if (!Object.isFrozen(value) || Object.getPrototypeOf(value) !== Object.prototype) return value;
    const members = Object.values(Object.getOwnPropertyDescriptors(value));
    return members.some((member) => needsPatch(member.value)) ? { ...value } : value;
  }

  #visit(object: object, place: Place, enqueue: (child: object, member: string) => void): void {
    const tag = tagOf(object);
    if (Symbol.asyncIterator in object) {
      this.#escapes.add('iterator', originAt(place, '').method);
    } else if (tag === 'Map' || tag === 'Set') {
      for (const item of (object as Set<unknown>).values()) {
        if (isObject(item) && !isAsync(item)) enqueue(item, '[]');
      }
    } else if (tag === 'Array' || (tagsWithMethods.includes(tag) && !isBloc(object))) {
      this.#places.set(object, place);
      if (tag !== 'Array') this.#patchPrototypes(object);
      for (const key of Object.keys(object)) {
        // By custom, these are a client's own workings.
        if (key.startsWith('_')) continue;
        const descriptor = Object.getOwnPropertyDescriptor(object, key) as PropertyDescriptor;
        const { value, get } = descriptor;
        if (!get && Object(value) !== value) continue;
        const member = tag === 'Array' ? '[]' : `.${key}`;
        if (needsPatch(get ?? value)) {
          const isPatched = this.#patch(object, key, descriptor, member, object);
          if (!isPatched && !get) this.#escapes.add('frozen', originAt(place, member).method);
        } else if (isObject(value)) enqueue(value, member);
      }
    }
  }

  #patchPrototypes(object: object): void {
    const prototype: object | null = Object.getPrototypeOf(object);
    if (!prototype || !Object.getPrototypeOf(prototype) || this.#prototypes.has(prototype)) return;
    this.#prototypes.add(prototype);
    for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (key === 'constructor' || key.startsWith('_')) continue;
      if (needsPatch(descriptor.get ?? descriptor.value))
        this.#patch(prototype, key, descriptor, `.${key}`);
    }
    this.#patchPrototypes(prototype);
  }

  /** @param owner The object whose own member this is. A prototype's member goes by `this`. */
  #patch(
    target: object,
    key: string,
    original: PropertyDescriptor,
    member: string,
    owner?: object,
  ): boolean {
    const { value, get, set, enumerable } = original;
    const patched: PropertyDescriptor =
      typeof value === 'function'
        ? { ...original, value: ResultPatcher.#wrapFunction(value, member, owner) }
        : {
            configurable: true,
            enumerable,
            get: ResultPatcher.#wrapGetter(get ?? (() => value), member, owner),
            set: get
              ? set
              : (next) => Object.defineProperty(target, key, { ...original, value: next }),
          };
    this.#restores.push(() => {
      const now = Object.getOwnPropertyDescriptor(target, key);
      const isIntact = now && now.value === patched.value && now.get === patched.get;
      if (isIntact) Reflect.defineProperty(target, key, original);
    });
    return Reflect.defineProperty(target, key, patched);
  }

  #placeOf(object: unknown): Place | undefined {
    return this.#isExempt() ? undefined : this.#places.get(object);
  }

  static #wrapFunction(original: AnyFunction, member: string, owner?: object): AnyFunction {
    return createPatch(original, (self, args) => {
      const place = current && current.#placeOf(owner ?? self);
      if (!current || !place) return Reflect.apply(original, self, args);
      return callAndHold(original, self, originAt(place, member, args), current.#listener);
    });
  }

  /** A promise in a property becomes a call when it is first read. */
  static #wrapGetter(get: AnyFunction, member: string, owner?: object): AnyFunction {
    return createPatch(get, (self) => {
      const value = get.call(self);
      const place = current && current.#placeOf(owner ?? self);
      if (!current || !place || Object(value) !== value) return value;
      const held = current.#held;
      if (held.has(value)) return held.get(value);
      const result = holdResult(value, originAt(place, member), current.#listener);
      // Copying an object reads its properties too, so the reader may never await this.
      if (result instanceof Promise) result.catch(() => {});
      held.set(value, result);
      return result;
    });
  }
}
