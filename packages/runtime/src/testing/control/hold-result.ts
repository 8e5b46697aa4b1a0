import { isObservable, Observable, type Subscription } from 'rxjs';
import { HeldCall, memberOrigin, type CallListener, type Origin, type Reply } from './call.js';

export type AnyFunction = (...args: unknown[]) => unknown;

/** A {@link CallListener} that can also run code around the repository's own. */
export interface ContractListener extends CallListener {
  /** Must run `work`: a method of the repository, or the subscription that `call` stands for. */
  aroundRepository?<Value>(work: () => Value, call?: HeldCall): Value;
  /** Returns the arguments that the repository gets. */
  mapArguments?(args: unknown[], origin: Origin): unknown[];
  /** Gets each reply and each result that is not held, and returns what the caller gets. */
  follow?(value: unknown, origin: Origin): unknown;
  /** `contract`, or a group of methods in it, is handed out as `wrapped`. */
  onWrap?(contract: object, wrapped: object): void;
}

const promiseMethods: readonly PropertyKey[] = ['then', 'catch', 'finally'];

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return Object(value) === value && typeof (value as PromiseLike<unknown>).then === 'function';
}

export function isAsync(value: unknown): boolean {
  return isThenable(value) || isObservable(value);
}

/** Whether a thenable has methods that a promise lacks, as a query builder does. */
function hasOtherMethods(thenable: object): boolean {
  for (let part = thenable; Object.getPrototypeOf(part); part = Object.getPrototypeOf(part)) {
    if (part === Promise.prototype) break;
    for (const key of Object.getOwnPropertyNames(part)) {
      if (key === 'constructor' || promiseMethods.includes(key)) continue;
      if (typeof Object.getOwnPropertyDescriptor(part, key)?.value === 'function') return true;
    }
  }
  return false;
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

function follow(value: unknown, origin: Origin, listener: ContractListener): unknown {
  return listener.follow ? listener.follow(value, origin) : value;
}

function holdPromise(
  source: PromiseLike<unknown>,
  origin: Origin,
  listener: ContractListener,
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const signal = findSignal(origin.args);
    const cancel = (): void => call.cancel();
    const send = (reply: Reply): void => {
      signal?.removeEventListener('abort', cancel);
      if (reply.kind === 'error') reject(reply.error);
      else if (reply.kind === 'value') resolve(follow(reply.value, origin, listener));
    };
    const call = new HeldCall(origin, 'promise', send, listener);
    listener.onCall(call);
    if (signal?.aborted) cancel();
    else signal?.addEventListener('abort', cancel);
    const onError = (error: unknown): void => call.hold({ kind: 'error', error });
    const listen = (): unknown =>
      source.then((value) => call.hold({ kind: 'value', value }), onError);
    try {
      // A lazy thenable does its work in `then`.
      if (source instanceof Promise) listen();
      else runRepository(listener, listen, call);
    } catch (error) {
      onError(error);
    }
  });
}

/** A query builder keeps its methods, and becomes a call when it is awaited. */
function holdBuilder(
  source: PromiseLike<unknown>,
  origin: Origin,
  listener: ContractListener,
): unknown {
  let started: Promise<unknown> | undefined;
  return new Proxy(source, {
    get(_, key) {
      if (promiseMethods.includes(key)) {
        // `await` reads `then` at once and calls it later. Starting here keeps the calls in order.
        const held = (started ??= holdPromise(source, origin, listener));
        return (...args: unknown[]) => {
          started = undefined;
          return Reflect.apply(Reflect.get(held, key), held, args);
        };
      }
      const member: unknown = Reflect.get(source, key);
      if (typeof member !== 'function' || key === 'constructor') return member;
      return (...args: unknown[]) => {
        const result = runRepository(listener, () => member.apply(source, args));
        return holdResult(result, memberOrigin(origin, `.${String(key)}`, args), listener);
      };
    },
  });
}

export function holdObservable(
  source: Observable<unknown>,
  origin: Origin,
  listener: ContractListener,
): unknown {
  const held = new Observable((subscriber) => {
    const send = (reply: Reply): void => {
      if (reply.kind === 'value') subscriber.next(follow(reply.value, origin, listener));
      else if (reply.kind === 'error') subscriber.error(reply.error);
      else subscriber.complete();
    };
    const call = new HeldCall(origin, 'observable', send, listener);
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

/** Holds a promise, a query builder or an Observable. Any other value passes through. */
export function holdResult(result: unknown, origin: Origin, listener: ContractListener): unknown {
  if (!isThenable(result)) {
    return isObservable(result)
      ? holdObservable(result, origin, listener)
      : follow(result, origin, listener);
  }
  if (!hasOtherMethods(result)) return holdPromise(result, origin, listener);
  if (!(result instanceof Promise)) return holdBuilder(result, origin, listener);
  // A promise with shortcuts, such as `get(url).json()`. It is under way even if nobody awaits it.
  return listener.follow
    ? holdBuilder(result, { ...origin, isDeep: true }, listener)
    : holdPromise(result, origin, listener);
}

/** Calls a method of the repository, and holds its result. */
export function callAndHold(
  method: AnyFunction,
  owner: unknown,
  origin: Origin,
  listener: ContractListener,
): unknown {
  const given = origin.args as unknown[];
  const args = listener.mapArguments?.(given, origin) ?? given;
  const result = runRepository(listener, () => Reflect.apply(method, owner, args));
  return holdResult(result, origin, listener);
}
