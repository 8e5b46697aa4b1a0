type Callback = (...args: unknown[]) => unknown;
type SetTimer = (callback: unknown, ...rest: unknown[]) => unknown;

const timerNames = ['setTimeout', 'setInterval'] as const;

/**
 * Runs `work`, and passes the callback of each timer that it sets through `bind`. That is how a call
 * made after a pause, as with RxJS's `timer`, is traced to the bloc that started the pause.
 */
export function bindTimers<Result>(
  bind: (callback: Callback) => Callback,
  work: () => Result,
): Result {
  const timers = globalThis as unknown as Record<(typeof timerNames)[number], SetTimer>;
  const restores = timerNames.map((name) => {
    const original = timers[name];
    timers[name] = (callback, ...rest) =>
      original(typeof callback === 'function' ? bind(callback as Callback) : callback, ...rest);
    return () => (timers[name] = original);
  });
  try {
    return work();
  } finally {
    for (const restore of restores) restore();
  }
}
