type Callback = (...args: unknown[]) => unknown;

const timers = [
  ['setTimeout', 'clearTimeout'],
  ['setInterval', 'clearInterval'],
  ['requestAnimationFrame', 'cancelAnimationFrame'],
  ['requestIdleCallback', 'cancelIdleCallback'],
] as const;

/** Classes whose instances call back until this method is called. */
const resources = {
  MutationObserver: 'disconnect',
  ResizeObserver: 'disconnect',
  IntersectionObserver: 'disconnect',
  BroadcastChannel: 'close',
  WebSocket: 'close',
  EventSource: 'close',
  Worker: 'terminate',
  XMLHttpRequest: 'abort',
};

/** Wraps the frame's timers, listeners and connections, so that a run's can all be stopped. */
export class RunScope {
  readonly #globals = window as unknown as Record<string, unknown>;
  readonly #stoppers = new Map<unknown, () => void>();
  #ended = new AbortController();
  #tracking = true;

  constructor() {
    for (const [start, cancel] of timers) this.#wrapTimer(start, cancel);
    for (const [name, stop] of Object.entries(resources)) this.#wrapResource(name, stop);
    this.#wrapListeners();
    this.#wrapFetch();
  }

  /** Stops all that was started since the last call. */
  stopAll(): void {
    this.#stoppers.forEach((stop) => stop());
    this.#stoppers.clear();
    this.#ended.abort();
    this.#ended = new AbortController();
    for (const target of [window, document]) {
      for (const key in target) if (key.startsWith('on')) Reflect.set(target, key, null);
    }
  }

  /** Listeners that `action` adds outlive the run. */
  untracked<Value>(action: () => Value): Value {
    this.#tracking = false;
    try {
      return action();
    } finally {
      this.#tracking = true;
    }
  }

  #wrapTimer(startName: string, cancelName: string): void {
    const start = this.#globals[startName] as Callback | undefined;
    const cancel = this.#globals[cancelName] as Callback;
    if (!start) return;
    const keyOf = (id: unknown): string => `${startName} ${String(id)}`;
    this.#globals[startName] = (callback: Callback, ...rest: unknown[]) => {
      const id = start(
        (...args: unknown[]) => {
          if (startName !== 'setInterval') this.#stoppers.delete(keyOf(id));
          callback(...args);
        },
        ...rest,
      );
      this.#stoppers.set(keyOf(id), () => cancel(id));
      return id;
    };
    this.#globals[cancelName] = (id: unknown) => {
      this.#stoppers.delete(keyOf(id));
      cancel(id);
    };
  }

  #wrapResource(name: string, stop: string): void {
    const original = this.#globals[name] as (new () => Record<string, Callback>) | undefined;
    if (!original) return;
    this.#globals[name] = new Proxy(original, {
      construct: (target, args, newTarget) => {
        const instance: Record<string, Callback> = Reflect.construct(target, args, newTarget);
        this.#stoppers.set(instance, () => instance[stop]?.());
        return instance;
      },
    });
  }

  #wrapListeners(): void {
    const { addEventListener } = EventTarget.prototype;
    const signalFor = (target: EventTarget): AbortSignal | undefined => {
      // Listeners on anything else go away with the body, or with the object.
      const lasts =
        [window, document, document.documentElement].some((each) => each === target) ||
        target instanceof MediaQueryList;
      return lasts && this.#tracking ? this.#ended.signal : undefined;
    };
    EventTarget.prototype.addEventListener = function (type, listener, options) {
      const target = this ?? window;
      const ended = signalFor(target);
      if (!ended) return addEventListener.call(target, type, listener, options);
      const given = typeof options === 'object' ? options : { capture: options };
      const signal = given?.signal ? AbortSignal.any([given.signal, ended]) : ended;
      addEventListener.call(target, type, listener, { ...given, signal });
    };
  }

  #wrapFetch(): void {
    const { fetch } = window;
    window.fetch = (input, init) => {
      const ended = this.#ended.signal;
      const own = init?.signal ?? (input instanceof Request ? input.signal : undefined);
      const signal = own ? AbortSignal.any([own, ended]) : ended;
      // A rejection would wake the ended run's code, which might try again.
      return fetch(input, { ...init, signal }).catch((error: unknown) =>
        ended.aborted ? new Promise<never>(() => {}) : Promise.reject(error),
      );
    };
  }
}
