import { storeOf } from '../../core/bloc-base.js';
import type { AnyBloc } from '../../core/bloc-types.js';
import { Bloc } from '../../core/bloc.js';
import { Cubit } from '../../core/cubit.js';
import { getInitialState } from '../../core/instance-checks.js';
import { getCurrentWork, trackWork } from '../recording/current-work.js';
import { observePassively } from '../recording/observe-passively.js';
import { classOf } from '../recording/snapshot.js';
import { requestLimits } from '../requests/request.js';
import { bindTimers } from './bind-timers.js';
import { captureFrames, findClassSource, isInSource, readParameters } from './class-source.js';
import { Script, type ClassDetails } from './script.js';
import { trackReads } from './track-reads.js';

/** The bloc whose code is running, and the event or method that it is running for. */
export interface Caller {
  readonly script: Script;
  readonly cause?: string;
}

type Method = (...args: unknown[]) => unknown;

/** The prototypes of the app's own classes, the bloc's first. */
function ownPrototypes(bloc: AnyBloc): object[] {
  const prototypes: object[] = [];
  let prototype: object | null = Object.getPrototypeOf(bloc);
  while (prototype && prototype !== Bloc.prototype && prototype !== Cubit.prototype) {
    prototypes.push(prototype);
    prototype = Object.getPrototypeOf(prototype);
  }
  return prototypes;
}

function methodsOf(object: object): string[] {
  return Object.entries(Object.getOwnPropertyDescriptors(object))
    .filter(([name, { value }]) => typeof value === 'function' && name !== 'constructor')
    .map(([name]) => name);
}

/** Keeps a {@link Script} for each bloc that is built from now on. */
export class ScriptRecorder {
  onListChange: (() => void) | undefined;
  readonly #scripts = new WeakMap<AnyBloc, Script>();
  readonly #classes = new WeakMap<object, ClassDetails>();
  readonly #counts = new Map<string, number>();
  /** The scripts that hold something to test, the most recently used first. */
  #used: Script[] = [];
  /** Innermost last. Undefined stands for code outside any bloc, such as a listener. */
  readonly #running: (Caller | undefined)[] = [];
  /** The last bloc that was built, until the next microtask. */
  #newest: Script | undefined;
  #lastId = 0;

  constructor() {
    trackWork();
    observePassively({
      onCreate: (bloc) => this.#start(bloc),
      onChange: (bloc, { nextState }) => {
        const script = this.#scripts.get(bloc);
        // A test subscribes only after the constructor, but gets the constructor's replies later.
        if (script?.steps.every(({ kind }) => kind !== 'reply') && this.#isBuilding(script)) {
          script.firstState = nextState;
        } else script?.add({ kind: 'state', value: nextState });
      },
      onAction: (bloc, value) => this.#scripts.get(bloc)?.add({ kind: 'action', value }),
      onError: (bloc, value) => this.#scripts.get(bloc)?.add({ kind: 'error', value }),
      onDelivery: (_, action) => (action ? this.#running.push(undefined) : this.#running.pop()),
    });
  }

  get used(): readonly Script[] {
    return this.#used;
  }

  runAs<Result>(caller: Caller | undefined, work: () => Result): Result {
    const isOutermost = caller && !this.#running.some(Boolean);
    this.#running.push(caller);
    try {
      if (!isOutermost) return work();
      return bindTimers((callback) => {
        const owner = this.#running.at(-1) && this.findCaller();
        return owner ? (...args) => this.runAs(owner, () => callback(...args)) : callback;
      }, work);
    } finally {
      this.#running.pop();
    }
  }

  /** @param likely The bloc to choose if only the class of the running code is known. */
  findCaller(likely?: Script): Caller | undefined {
    const running = this.#running.at(-1);
    const isOutside = !running && this.#running.length > 0;
    const work = isOutside ? undefined : getCurrentWork('handler');
    const script = work && this.#scripts.get(work.bloc);
    if (script && (!running || running.script === script)) {
      return { script, cause: work.message.type };
    }
    if (running) return running;
    if (this.#newest && this.#isBuilding(this.#newest)) {
      return { script: this.#newest, cause: 'constructor' };
    }
    return isOutside ? undefined : this.#findByStack(likely);
  }

  /** For callbacks and a Cubit's `await`, where only the stack tells whose code runs. */
  #findByStack(likely: Script | undefined): Caller | undefined {
    const candidates = likely ? [likely, ...this.#used] : this.#used;
    for (const frame of captureFrames()) {
      const script = candidates.find(({ type }) =>
        type.sources.some((source) => isInSource(frame, source)),
      );
      // V8 names a method's frame `SearchCubit.load`.
      if (script) return { script, cause: /\.(\w+)$/.exec(frame.name)?.[1] };
    }
    return undefined;
  }

  #isBuilding(script: Script): boolean {
    return script === this.#newest && captureFrames().some(({ name }) => name === script.type.name);
  }

  #markUsed(script: Script): void {
    if (this.#used[0] === script) return;
    const others = this.#used.filter((other) => other !== script);
    this.#used = [script, ...others].slice(0, requestLimits.blocs);
    this.onListChange?.();
  }

  #describe(bloc: AnyBloc): ClassDetails {
    const known = this.#classes.get(bloc.constructor);
    if (known) return known;
    const types = ownPrototypes(bloc).map((prototype) => prototype.constructor);
    const frames = captureFrames();
    const details: ClassDetails = {
      name: classOf(bloc) || 'Anonymous',
      parameters: types.map(readParameters).find(Boolean) ?? [],
      sources: types.flatMap((type) => findClassSource(type, frames) ?? []),
    };
    this.#classes.set(bloc.constructor, details);
    return details;
  }

  #start(bloc: AnyBloc): void {
    const type = this.#describe(bloc);
    const reference = new WeakRef(bloc);
    const script: Script = new Script(type, {
      id: ++this.#lastId,
      isClosed: () => reference.deref()?.isClosed ?? true,
      onReply: () => this.#markUsed(script),
      // Numbered at first use, because StrictMode builds blocs that it never uses.
      createLabel: () => {
        const count = (this.#counts.get(type.name) ?? 0) + 1;
        this.#counts.set(type.name, count);
        return count > 1 ? `${type.name} ${count}` : type.name;
      },
    });
    script.firstState = bloc.state;
    script.hasLocalization = bloc.localization !== undefined;
    script.wasHotReloaded = !Object.is(bloc.state, getInitialState(bloc) ?? bloc.state);
    this.#scripts.set(bloc, script);
    this.#newest = script;

    const methods = new Set(ownPrototypes(bloc).flatMap(methodsOf));
    if (bloc instanceof Bloc) methods.add('add');
    methods.delete('close');
    for (const method of methods) this.#recordMethod(bloc, script, method);
    this.#recordLocalization(bloc, script);
    const { listeners } = storeOf(bloc);
    const notify = listeners.notify.bind(listeners);
    listeners.notify = (...args) => this.runAs(undefined, () => notify(...args));

    void Promise.resolve().then(() => {
      if (this.#newest === script) this.#newest = undefined;
      for (const name of methodsOf(bloc).filter((name) => !methods.has(name))) {
        script.notes.push(`${name} is a field and not a method, so its calls were not recorded.`);
      }
    });
  }

  #recordMethod(bloc: AnyBloc, script: Script, method: string): void {
    const original = Reflect.get(bloc, method) as Method;
    const value: Method = (...args) => {
      const run = (cause?: string): unknown =>
        this.runAs({ script, cause }, () => original.apply(bloc, args));
      const caller = script.isCutShort ? undefined : this.findCaller(script);
      if (caller?.script === script) return run(caller.cause);

      const start = script.steps.length;
      script.add({ kind: 'input', method, args });
      const result = run(method);
      const isQuery =
        result !== undefined &&
        !(result instanceof Promise) &&
        script.steps.slice(start + 1).every(({ kind }) => kind === 'read');
      // A Widget calls a method such as `explain(failure)` in every render, and it changes nothing.
      if (isQuery) script.steps.length = start;
      else this.#markUsed(script);
      return result;
    };
    Object.defineProperty(bloc, method, { value, configurable: true, writable: true });
  }

  #recordLocalization(bloc: AnyBloc, script: Script): void {
    if (!script.hasLocalization) return;
    const get = (): unknown => {
      const localization: unknown = Reflect.get(Object.getPrototypeOf(bloc), 'localization', bloc);
      if (script.isCutShort || this.findCaller(script)?.script !== script) return localization;
      return trackReads(localization, localization, (read) =>
        script.add({ kind: 'read', ...read }),
      );
    };
    Object.defineProperty(bloc, 'localization', { get, configurable: true });
  }
}
