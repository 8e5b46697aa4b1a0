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
const frameMilliseconds = 16;

/** Replaces members of an object, and returns the function that puts the old ones back. */
function replace(target: object, members: Record<string, unknown>): () => void {
  const originals = Object.keys(members).map((key) => [key, Reflect.get(target, key)] as const);
  Object.assign(target, members);
  return () => originals.forEach(([key, original]) => Reflect.set(target, key, original));
}

/** Whether jsdom called `Date.now`, as it does for each event. That makes no pause matter. */
function isCalledByJsdom(): boolean {
  // A test runner maps each stack to its sources, which is slow.
  const restore = replace(Error, { prepareStackTrace: undefined, stackTraceLimit: 3 });
  const { stack = '' } = new Error();
  restore();
  return /node_modules[\\/]jsdom[\\/]/.test(stack);
}

/** Stands in for the timers and for each way to read the time, and moves only when it is told to. */
export class VirtualClock {
  /** Simulated milliseconds so far. */
  elapsed = 0;
  /** Given to each timer that is started from now on. */
  owner: number | undefined;
  /** How often the time has been read. */
  reads = 0;
  /** Whether a timer was started while another ran, apart from those that have an owner. */
  hasOverlap = false;
  /** The runtime's own timers that only clean up. They are no moves, and the subject runs them. */
  readonly cleanUps: (() => void)[] = [];
  /** Whether the next timer is one of those. */
  expectsCleanUp = false;
  readonly #startTime: number;
  readonly #isForScreen: boolean;
  readonly #timers = new Map<number, Timer>();
  #nextId = firstId;
  #uptime: number | undefined;
  #restores: (() => void)[] = [];

  /** @param isForScreen React reads `performance.now` all the time, and a timer of 0 ms is no move. */
  constructor(startTime: number, isForScreen: boolean) {
    this.#isForScreen = isForScreen;
    this.#startTime = startTime;
  }

  install(): void {
    if (this.#restores.length > 0) return;
    // A clean-up that was announced meanwhile has got a real timer.
    this.expectsCleanUp = false;
    const { clearTimeout } = globalThis;
    const elapsed = (): number => (this.reads++, this.elapsed);
    const now = (): number => this.#startTime + elapsed();
    const uptime = (this.#uptime ??= Math.ceil(performance.now()));
    const clear = (handle: unknown): void => {
      if (Number(handle) >= firstId) this.#timers.delete(Number(handle));
      else clearTimeout(handle as number);
    };
    const timeout = (delay: number): AbortSignal => {
      const controller = new AbortController();
      const abort = (): void =>
        controller.abort(new DOMException('The operation timed out.', 'TimeoutError'));
      this.#start(abort, delay, false);
      return controller.signal;
    };
    this.#restores = [
      replace(Date, {
        now: () =>
          this.#isForScreen && isCalledByJsdom() ? this.#startTime + this.elapsed : now(),
      }),
      replace(performance, { now: () => uptime + (this.#isForScreen ? this.elapsed : elapsed()) }),
      replace(AbortSignal, { timeout }),
      replace(globalThis, {
        setTimeout: (callback: Callback, delay?: number, ...args: unknown[]) =>
          this.#start(() => callback(...args), delay, false),
        setInterval: (callback: Callback, delay?: number, ...args: unknown[]) =>
          this.#start(() => callback(...args), delay, true),
        clearTimeout: clear,
        clearInterval: clear,
        Date: new Proxy(Date, {
          apply: (Real) => new Real(now()).toString(),
          construct: (Real, args, Class) =>
            Reflect.construct(
              Real,
              args.length > 0 ? args : [now()],
              Class === Date ? Real : Class,
            ),
        }),
      }),
    ];
    if (!this.#isForScreen || !('requestAnimationFrame' in globalThis)) return;
    this.#restores.push(
      replace(globalThis, {
        requestAnimationFrame: (callback: Callback) =>
          this.#start(() => callback(uptime + this.elapsed), frameMilliseconds, false).id,
        cancelAnimationFrame: (id: number) => void this.#timers.delete(id),
      }),
    );
  }

  uninstall(): void {
    for (const restore of this.#restores.splice(0)) restore();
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
    if (this.expectsCleanUp) {
      this.expectsCleanUp = false;
      this.cleanUps.push(run);
      return timer;
    }
    const isMove = ({ owner, due }: Timer): boolean =>
      owner === undefined && (!this.#isForScreen || due > this.elapsed);
    this.hasOverlap ||= isMove(timer) && this.next(isMove) !== undefined;
    this.#timers.set(timer.id, timer);
    return timer;
  }
}
