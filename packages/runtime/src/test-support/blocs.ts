import { onTestFinished } from 'vitest';
import {
  Bloc,
  Cubit,
  observeBlocs,
  type BlocOptions,
  type EventTransformer,
  type Handler,
  type Releasable,
} from '../index.js';

export type Job = { type: 'job'; id: number };
export type Note = { type: 'noted'; id: number };
export const job = (id = 0): Job => ({ type: 'job', id });
export const note = (id = 0): Note => ({ type: 'noted', id });

/** A bloc whose one handler the test supplies. */
export class JobBloc extends Bloc<Job, unknown, Note> {
  constructor(handler: Handler<Job, unknown, Note>, transformer?: EventTransformer<Job>) {
    super('initial');
    this.on('job', handler, { transformer });
  }
}

/** A Cubit with its protected members in the open. */
export class OpenCubit<State> extends Cubit<State, Note> {
  constructor(state: State, options?: BlocOptions<State, undefined>) {
    super(state, options);
  }
  set(state: State) {
    this.emit(state);
  }
  note(id: number) {
    this.emitAction(note(id));
  }
  hold<Resource extends Releasable>(resource: Resource) {
    return this.disposables.add(resource);
  }
  report(error: unknown) {
    this.addError(error);
  }
}

export class CounterBloc extends Bloc<{ type: 'incremented' } | Job, number, Note> {
  constructor(count = 0) {
    super(count);
    this.on('incremented', (_, { emit }) => emit(this.state + 1));
    this.on('job', ({ id }, { emitAction }) => emitAction(note(id)));
  }
}

/** Records what observers hear, until the test ends or `stop` is called. */
export function watch() {
  const errors: Error[] = [];
  const ignored: unknown[] = [];
  const outcomes: string[] = [];
  const stop = observeBlocs({
    onError: (_, error) => errors.push(error as Error),
    onIgnored: (_, what) => ignored.push(what),
    onDone: (_, event, outcome) => outcomes.push(`${(event as Job).id} ${outcome}`),
  });
  onTestFinished(stop);
  return { errors, ignored, outcomes, stop };
}

export function statesOf<State>(bloc: { subscribe(listener: (state: State) => void): unknown }) {
  const states: State[] = [];
  bloc.subscribe((state) => states.push(state));
  return states;
}

export function gate<Value = void>() {
  let open!: (value: Value) => void;
  let fail!: (error: unknown) => void;
  const promise = new Promise<Value>((resolve, reject) => ([open, fail] = [resolve, reject]));
  return { promise, open, fail };
}

/** Lets promise chains finish, under fake timers too. */
export async function microtasks() {
  for (let turn = 0; turn < 50; turn++) await undefined;
}

export const range = (length: number) => Array.from({ length }, (_, index) => index);
