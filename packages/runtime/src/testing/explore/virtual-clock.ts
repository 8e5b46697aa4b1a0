type Callback = (...args: unknown[]) => void;

/** What `setTimeout` returns. It serves as Node's object and as a browser's number. */
class Timer {
  due: number;
  readonly id: number;
  readonly run: () => void;
  readonly period: number | undefined;
  /** The index of the call whose repository started it, if one did. */
  readonly owner: number | undefined;

  constructor(details: Pick<Timer, 'id' | 'due' | 'run' | 'period' | 'owner'>) {
    this.id = details.id;
    this.due = details.due;
    this.run = details.run;
    this.period = details.period;
    this.owner = details.owner;
  }

  ref(): this {
    return this;
  }

  unref(): this {
    return this;
  }

  valueOf(): number {
    return this.id;
  }
}

export type { Timer };

/** Far above the ids of real timers, so that `clearTimeout` can tell the two apart. */
const firstId = 2 ** 30;

/** Stands in for `setTimeout`, `setInterval` and `Date.now`, and moves only when it is told to. */
export class VirtualClock {
  /** Simulated milliseconds so far. */
  elapsed = 0;
  /** Given to each timer that is started from now on. */
  owner: number | undefined;
  readonly #startTime: number;
  readonly #timers = new Map<number, Timer>();
  #nextId = firstId;
  #restore: (() => void) | undefined;

  constructor(startTime: number) {
    this.#startTime = startTime;
  }

  install(): void {
    if (this.#restore) return;
    const { setTimeout, setInterval, clearTimeout, clearInterval } = globalThis;
    const { now } = Date;
    const clear = (handle: unknown): void => {
      if (Number(handle) >= firstId) this.#timers.delete(Number(handle));
      else clearTimeout(handle as number);
    };
    Object.assign(globalThis, {
      setTimeout: (callback: Callback, delay?: number, ...args: unknown[]) =>
        this.#start(() => callback(...args), delay, false),
      setInterval: (callback: Callback, delay?: number, ...args: unknown[]) =>
        this.#start(() => callback(...args), delay, true),
      clearTimeout: clear,
      clearInterval: clear,
    });
    Date.now = () => this.#startTime + this.elapsed;
    this.#restore = () => {
      Object.assign(globalThis, { setTimeout, setInterval, clearTimeout, clearInterval });
      Date.now = now;
    };
  }

  uninstall(): void {
    this.#restore?.();
    this.#restore = undefined;
  }

  /** The timer that is due first, among those that `accepts` takes. */
  next(accepts: (timer: Timer) => boolean): Timer | undefined {
    if (this.#timers.size === 0) return undefined;
    let first: Timer | undefined;
    for (const timer of this.#timers.values()) {
      if ((!first || timer.due < first.due) && accepts(timer)) first = timer;
    }
    return first;
  }

  /** Runs a timer now, whether or not it is due. */
  fire(timer: Timer): void {
    if (timer.period === undefined) this.#timers.delete(timer.id);
    else timer.due += timer.period;
    timer.run();
  }

  #start(run: () => void, delay: number | undefined, repeats: boolean): Timer {
    const wait = Math.max(Number(delay) || 0, 0);
    const period = repeats ? Math.max(wait, 1) : undefined;
    const timer = new Timer({
      id: this.#nextId++,
      due: this.elapsed + wait,
      run,
      period,
      owner: this.owner,
    });
    this.#timers.set(timer.id, timer);
    return timer;
  }
}
