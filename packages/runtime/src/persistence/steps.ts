/** Work that yields each value that may be a promise. */
export type Steps<Result> = Generator<unknown, Result, unknown>;

/** `yield* wait(x)` is `await x`, except that it does not pause for a value that is there already. */
export function* wait<Value>(value: Value | PromiseLike<Value>): Steps<Value> {
  return (yield value) as Value;
}

/** Runs steps, synchronously for as long as nothing yields a promise. */
export function runSteps(steps: Steps<void>, step = steps.next()): Promise<void> | undefined {
  for (; !step.done; step = steps.next(step.value)) {
    if (typeof (step.value as PromiseLike<unknown> | undefined)?.then === 'function') {
      return Promise.resolve(step.value).then(
        (value) => runSteps(steps, steps.next(value)),
        (error: unknown) => runSteps(steps, steps.throw(error)),
      );
    }
  }
  return undefined;
}
