/**
 * Work that yields each value that may be a promise. It stands in for an async function, which
 * would make even `localStorage` answer a microtask late.
 */
export type Steps<Result> = Generator<unknown, Result, unknown>;

export function isPromiseLike(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** `yield* wait(x)` is `await x`, except that it does not pause for a value that is there already. */
export function* wait<Value>(value: Value | PromiseLike<Value>): Steps<Value> {
  return (yield value) as Value;
}

/** Like `wait`, for `Promise.all`. */
export function* waitForAll<Value>(values: (Value | PromiseLike<Value>)[]): Steps<Value[]> {
  return (yield values.some(isPromiseLike) ? Promise.all(values) : values) as Value[];
}

/** Runs steps, synchronously for as long as nothing yields a promise. */
export function runSteps(steps: Steps<void>, step = steps.next()): Promise<void> | undefined {
  for (; !step.done; step = steps.next(step.value)) {
    if (isPromiseLike(step.value)) {
      return Promise.resolve(step.value).then(
        (value) => runSteps(steps, steps.next(value)),
        (error: unknown) => runSteps(steps, steps.throw(error)),
      );
    }
  }
  return undefined;
}
