import { isObservable } from 'rxjs';
import {
  callAndHold,
  holdObservable,
  holdResult,
  isAsync,
  isThenable,
  type AnyFunction,
  type ContractListener,
} from './hold-result.js';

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

/** A function may have members too, as in `knex.raw` and every level of a tRPC client. */
function wrapFunction(
  original: AnyFunction,
  owner: unknown,
  method: string,
  listener: ContractListener,
): AnyFunction {
  let members: object | undefined;
  // The real object is `this`, so private fields work and its calls to itself are not held.
  const call: AnyFunction = (...args) => callAndHold(original, owner, { method, args }, listener);
  return new Proxy(call, {
    get(_, key) {
      if (key in call) return Reflect.get(call, key);
      members ??= wrapObject(original, owner ? `${method}.` : '', listener);
      return Reflect.get(members, key);
    },
  });
}

function wrapObject(contract: object, prefix: string, listener: ContractListener): object {
  // Cached, so that a member is the same each time that it is read.
  const members = new Map<PropertyKey, { original: unknown; wrapped: unknown }>();

  function wrapMember(original: unknown, key: PropertyKey): unknown {
    const method = prefix + String(key);
    if (typeof original === 'function') {
      return wrapFunction(original as AnyFunction, contract, method, listener);
    }
    if (!isAsync(original) && isNestedContract(original)) {
      return wrapObject(original, `${method}.`, listener);
    }
    return holdResult(original, { method, args: undefined }, listener);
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
  const wrapped = new Proxy(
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
  if (typeof contract === 'object') listener.onWrap?.(contract, wrapped);
  return wrapped;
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
    const name = (typeof original.name === 'string' && original.name) || 'repository';
    return wrapFunction(original, undefined, name, listener) as Contract;
  }
  if (typeof contract !== 'object' || contract === null) {
    throw new TypeError(`control needs a repository or a function, not ${String(contract)}.`);
  }
  if (isObservable(contract)) {
    return holdObservable(contract, { method: 'stream', args: undefined }, listener) as Contract;
  }
  if (isThenable(contract)) {
    throw new TypeError(
      'control got a promise. Pass it the repository, or the function that makes the promise.',
    );
  }
  return wrapObject(contract, '', listener) as Contract;
}
