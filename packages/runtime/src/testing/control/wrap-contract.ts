import { isObservable, Observable, type Subscription } from 'rxjs';
import { HeldCall, type CallListener, type Reply } from './call.js';

type AnyFunction = (...args: unknown[]) => unknown;

/** The method or property that a promise or an Observable came from. A property has no `args`. */
interface Origin {
  readonly method: string;
  readonly args: readonly unknown[] | undefined;
}

/** A {@link CallListener} that can also run code around the repository's own. */
export interface ContractListener extends CallListener {
  /** Must run `work`: a method of the repository, or the subscription that `call` stands for. */
  aroundRepository?<Value>(work: () => Value, call?: HeldCall): Value;
}

function isPromiseLike(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

function isOrdinaryObject(value: unknown): value is object {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** Whether a property is a group of methods, as in `api.users.find()`, as opposed to data. */
function isNestedContract(value: unknown, depth = 0): value is object {
  if (!isOrdinaryObject(value) || depth > 3) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype && Object.getPrototypeOf(prototype)) return true;
  return Object.values(value).some(
    (member) =>
      typeof member === 'function' || isObservable(member) || isNestedContract(member, depth + 1),
  );
}

/** Finds an AbortSignal that is an argument, or the `signal` of an options object. */
function findSignal(args: readonly unknown[] = []): AbortSignal | undefined {
  for (const arg of args as (Partial<AbortSignal> & { signal?: AbortSignal })[]) {
    const signal = arg?.signal ?? arg;
    if (typeof signal?.aborted === 'boolean' && signal.addEventListener)
      return signal as AbortSignal;
  }
  return undefined;
}

function runRepository<Value>(
  listener: ContractListener,
  work: () => Value,
  call?: HeldCall,
): Value {
  return listener.aroundRepository ? listener.aroundRepository(work, call) : work();
}

function holdPromise(
  source: PromiseLike<unknown>,
  origin: Origin,
  listener: CallListener,
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const signal = findSignal(origin.args);
    const cancel = (): void => call.cancel();
    const send = (reply: Reply): void => {
      signal?.removeEventListener('abort', cancel);
      if (reply.kind === 'error') reject(reply.error);
      else if (reply.kind === 'value') resolve(reply.value);
    };
    const call = new HeldCall(
      { method: origin.method, args: origin.args, kind: 'promise' },
      send,
      listener,
    );
    listener.onCall(call);
    if (signal?.aborted) cancel();
    else signal?.addEventListener('abort', cancel);
    source.then(
      (value) => call.hold({ kind: 'value', value }),
      (error: unknown) => call.hold({ kind: 'error', error }),
    );
  });
}

function holdObservable(
  source: Observable<unknown>,
  origin: Origin,
  listener: ContractListener,
): unknown {
  const held = new Observable((subscriber) => {
    const send = (reply: Reply): void => {
      if (reply.kind === 'value') subscriber.next(reply.value);
      else if (reply.kind === 'error') subscriber.error(reply.error);
      else subscriber.complete();
    };
    const call = new HeldCall({ ...origin, kind: 'observable' }, send, listener);
    listener.onCall(call);
    subscriber.add(() => call.cancel());
    const subscribe = (): Subscription =>
      source.subscribe({
        next: (value) => call.hold({ kind: 'value', value }),
        error: (error: unknown) => call.hold({ kind: 'error', error }),
        complete: () => call.hold({ kind: 'complete' }),
      });
    return runRepository(listener, subscribe, call);
  });
  if (source.constructor === Observable) return held;
  // A Subject keeps its other members, such as `next` and `value`.
  return new Proxy(held, {
    get(target, key) {
      if (key === 'asObservable') return () => target;
      if (key in target || key === 'source' || key === 'operator') return Reflect.get(target, key);
      const member: unknown = Reflect.get(source, key);
      return typeof member === 'function' ? member.bind(source) : member;
    },
  });
}

function holdResult(result: unknown, origin: Origin, listener: ContractListener): unknown {
  if (isPromiseLike(result)) return holdPromise(result, origin, listener);
  return isObservable(result) ? holdObservable(result, origin, listener) : result;
}

function wrapFunction(
  original: AnyFunction,
  owner: unknown,
  method: string,
  listener: ContractListener,
): AnyFunction {
  // The real object is `this`, so private fields work and its calls to itself are not held.
  return (...args) => {
    const result = runRepository(listener, () => original.apply(owner, args));
    return holdResult(result, { method, args }, listener);
  };
}

function wrapObject(contract: object, prefix: string, listener: ContractListener): object {
  // Cached, so that a member is the same each time that it is read.
  const members = new Map<PropertyKey, { original: unknown; wrapped: unknown }>();

  function wrapMember(original: unknown, key: PropertyKey): unknown {
    const method = prefix + String(key);
    if (typeof original === 'function') {
      return wrapFunction(original as AnyFunction, contract, method, listener);
    }
    const held = holdResult(original, { method, args: undefined }, listener);
    if (held !== original || !isNestedContract(original)) return held;
    return wrapObject(original, `${method}.`, listener);
  }

  function get(_: unknown, key: PropertyKey): unknown {
    const original: unknown = Reflect.get(contract, key);
    if (key === 'constructor') return original;
    let member = members.get(key);
    if (!member || member.original !== original) {
      members.set(key, (member = { original, wrapped: wrapMember(original, key) }));
    }
    return member.wrapped;
  }

  // The target is an empty object, because a Proxy may not replace a frozen target's members.
  return new Proxy(
    {},
    {
      get,
      set: (_, key, value) => Reflect.set(contract, key, value),
      has: (_, key) => key in contract,
      ownKeys: () => Reflect.ownKeys(contract),
      getPrototypeOf: () => Reflect.getPrototypeOf(contract),
      getOwnPropertyDescriptor(_, key) {
        const descriptor = Reflect.getOwnPropertyDescriptor(contract, key);
        const enumerable = descriptor?.enumerable;
        return descriptor && { configurable: true, enumerable, get: () => get(_, key) };
      },
    },
  );
}

/**
 * Wraps an object, a function or an Observable so that each promise and each Observable's value
 * becomes a held reply. The real method runs at once, and any other result passes through.
 */
export function wrapContract<Contract extends object>(
  contract: Contract,
  listener: ContractListener,
): Contract {
  if (typeof contract === 'function') {
    const original = contract as AnyFunction;
    return wrapFunction(original, undefined, original.name || 'repository', listener) as Contract;
  }
  if (typeof contract !== 'object' || contract === null) {
    throw new TypeError(`control needs a repository or a function, not ${String(contract)}.`);
  }
  if (isObservable(contract)) {
    return holdObservable(contract, { method: 'stream', args: undefined }, listener) as Contract;
  }
  if (isPromiseLike(contract)) {
    throw new TypeError(
      'control got a promise. Pass it the repository, or the function that makes the promise.',
    );
  }
  return wrapObject(contract, '', listener) as Contract;
}
