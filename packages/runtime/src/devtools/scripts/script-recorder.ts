import { storeOf } from '../../core/bloc-base.js';
import type { AnyBloc } from '../../core/bloc-types.js';
import { Bloc } from '../../core/bloc.js';
import { Cubit } from '../../core/cubit.js';
import { getInitialState } from '../../core/instance-checks.js';
import { shallowEqual } from '../../core/shallow-equal.js';
import { getWorkStack, runAs, trackWork, type Work } from '../recording/current-work.js';
import { observePassively } from '../recording/observe-passively.js';
import { classOf } from '../recording/snapshot.js';
import { requestLimits } from '../requests/request.js';
import { readOwnCalls, readParameters } from './class-text.js';
import { Script, type ClassDetails, type Happening } from './script.js';
import { isAsync } from './track-reads.js';

/** The bloc whose code is running, and the event or method that it is running for. */
export interface Caller {
  readonly script: Script;
  readonly work: Extract<Work, { bloc: AnyBloc }>;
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

function describeClass(bloc: AnyBloc): ClassDetails {
  const types = ownPrototypes(bloc).map((prototype) => prototype.constructor);
  return {
    name: classOf(bloc) || 'Anonymous',
    parameters: types.map(readParameters).find(Boolean) ?? [],
    ownCalls: new Set(types.flatMap(readOwnCalls)),
  };
}

/** A promise like `result`, whose callbacks belong to the code that is running now. */
function returnToCaller(result: Promise<unknown>): Promise<unknown> {
  const work = getWorkStack().at(-1);
  return new Promise((resolve, reject) =>
    result.then(
      (value) => runAs(work, () => resolve(value)),
      (error) => runAs(work, () => reject(error)),
    ),
  );
}

/** Keeps a {@link Script} for each bloc that is built from now on. */
export class ScriptRecorder {
  onListChange: (() => void) | undefined;
  readonly #scripts = new WeakMap<AnyBloc, Script>();
  readonly #classes = new WeakMap<object, ClassDetails>();
  /** The states that blocs have had. A render may still hold an earlier one. */
  readonly #states = new WeakSet<object>();
  readonly #counts = new Map<string, number>();
  /** The scripts that hold something to test, the most recently used first. */
  #used: Script[] = [];
  /**
   * The bloc whose constructor may still be running, and the work that built it. The end of a
   * constructor cannot be observed, so a test says what it puts down to one.
   */
  #building: { caller: Caller; within: readonly unknown[] } | undefined;
  #lastId = 0;

  constructor() {
    trackWork();
    observePassively({
      onCreate: (bloc) => this.#start(bloc),
      onChange: (bloc, { nextState }) => {
        this.#states.add(Object(nextState));
        const script = this.#scripts.get(bloc);
        // A test subscribes only after the constructor, but gets the constructor's replies later.
        const isFirst =
          script && this.#isBuilding(script) && script.steps.every(({ kind }) => kind !== 'reply');
        if (isFirst) script.firstState = nextState;
        else this.#addOutput(bloc, 'state', nextState);
      },
      onAction: (bloc, action) => this.#addOutput(bloc, 'action', action),
      onError: (bloc, value) => this.#scripts.get(bloc)?.add({ kind: 'error', value }),
    });
  }

  get used(): readonly Script[] {
    return this.#used;
  }

  /** Undefined if the running code was not traced to a bloc. */
  findCaller(): Caller | undefined {
    const stack = getWorkStack();
    if (shallowEqual(stack, this.#building?.within)) return this.#building?.caller;
    const work = stack.at(-1);
    if (!work || !('bloc' in work)) return undefined;
    const script = this.#scripts.get(work.bloc);
    return script && { script, work };
  }

  /**
   * Returns the function that records the steps of a call that is being made now. An untraced call
   * is kept apart by each bloc that is waiting, until a reply shows whose it is.
   */
  startCall(method: string): (happening: Happening) => void {
    const caller = this.findCaller();
    if (caller && caller === this.#building?.caller) {
      caller.script.note(
        `${method} was called as the bloc was built. The test expects that call from the constructor.`,
      );
    }
    return this.#recorderFor(caller, method);
  }

  addRead(read: Extract<Happening, { kind: 'read' }>): void {
    const caller = this.findCaller();
    if (caller || isAsync(read.value)) this.#recorderFor(caller, read.path.join('.'))(read);
  }

  #recorderFor(caller: Caller | undefined, method: string): (happening: Happening) => void {
    if (caller) return (happening) => caller.script.add(happening);
    // Only code that a timer or the network resumed can be a waiting handler's.
    const isResumed = getWorkStack().every((work) => work?.kind === 'untraced');
    const waiting = isResumed ? this.#used.filter(({ isWaiting }) => isWaiting) : [];
    return (happening) => waiting.forEach((script) => script.add(happening, method));
  }

  #isBuilding(script: Script): boolean {
    return this.#building?.caller.script === script && this.findCaller() === this.#building.caller;
  }

  #addOutput(bloc: AnyBloc, kind: 'state' | 'action', value: unknown): void {
    const script = this.#scripts.get(bloc);
    if (!script) return;
    script.add({ kind, value });
    if (this.findCaller()?.script === script) return;
    const work = getWorkStack().at(-1);
    if (work?.kind === 'untraced' && script.steps.some(({ untraced }) => untraced === work.method))
      return void script.repliedTo.add(work.method);
    script.note(
      'The bloc emitted after something that was not recorded. The test repeats a timer. Stub any other source.',
    );
  }

  #markUsed(script: Script): void {
    if (this.#used[0] === script) return;
    const others = this.#used.filter((other) => other !== script);
    this.#used = [script, ...others].slice(0, requestLimits.blocs);
    this.onListChange?.();
  }

  #start(bloc: AnyBloc): void {
    const type = this.#classes.get(bloc.constructor) ?? describeClass(bloc);
    this.#classes.set(bloc.constructor, type);
    const script: Script = new Script(type, bloc, {
      id: ++this.#lastId,
      onReply: () => this.#markUsed(script),
      // Numbered at first use, because StrictMode builds blocs that it never uses.
      createLabel: () => {
        const count = (this.#counts.get(type.name) ?? 0) + 1;
        this.#counts.set(type.name, count);
        return count > 1 ? `${type.name} ${count}` : type.name;
      },
    });
    script.wasHotReloaded = !Object.is(bloc.state, getInitialState(bloc) ?? bloc.state);
    this.#scripts.set(bloc, script);
    this.#states.add(Object(bloc.state));
    this.#building = {
      caller: { script, work: { kind: 'method', bloc, cause: 'constructor' } },
      within: getWorkStack(),
    };

    const methods = new Set(ownPrototypes(bloc).flatMap(methodsOf));
    if (bloc instanceof Bloc) methods.add('add');
    methods.delete('close');
    for (const method of methods) this.#recordMethod(bloc, script, method);
    const { listeners } = storeOf(bloc);
    const notify = listeners.notify.bind(listeners);
    listeners.notify = (...args) => runAs(undefined, () => notify(...args));

    void Promise.resolve().then(() => {
      this.#building = undefined;
      for (const name of methodsOf(bloc).filter((name) => !methods.has(name))) {
        script.note(`${name} is a field and not a method, so its calls were not recorded.`);
      }
    });
  }

  #recordMethod(bloc: AnyBloc, script: Script, method: string): void {
    const original = Reflect.get(bloc, method) as Method;
    const value: Method = (...args) => {
      const name = method === 'add' ? `add ${String(Object(args[0]).type)}` : method;
      const mayBeOwn = [method, name].some((call) => script.type.ownCalls.has(call));
      if (this.#isBuilding(script)) {
        // A View sends `initialize` right after it builds the bloc.
        if (!mayBeOwn || name === 'add initialize') this.#building = undefined;
        else script.note(`The test leaves ${name} to the constructor. If the app did it, add it.`);
      }
      if (this.findCaller()?.script === script) return original.apply(bloc, args);

      const start = script.steps.length;
      script.add({ kind: 'input', method, args });
      const run = (): unknown => original.apply(bloc, args);
      const result = method === 'add' ? run() : runAs({ kind: 'method', bloc, cause: method }, run);
      // A method that returns nothing may have set a timer, unless it was asked about a state.
      const isQuery =
        (result !== undefined || args.some((arg) => this.#states.has(arg as object))) &&
        !(result instanceof Promise) &&
        script.steps.slice(start + 1).every(({ kind }) => kind === 'read');
      // A Widget calls a method such as `explain(failure)` in every render, and it changes nothing.
      if (isQuery) {
        script.removeFrom(start);
        return result;
      }
      this.#markUsed(script);
      if (mayBeOwn) {
        script.note(
          `The test does ${name}, which the class also does itself. Remove any that came from its own timer or subscription.`,
        );
      }
      return result instanceof Promise ? returnToCaller(script.waitFor(result)) : result;
    };
    Object.defineProperty(bloc, method, { value, configurable: true, writable: true });
  }
}
