import { storeOf } from '../core/bloc-base.js';
import type { ActionOf, AnyBloc, BlocClass, NoInfer } from '../core/bloc-types.js';
import { Bloc } from '../core/bloc.js';
import { Cubit } from '../core/cubit.js';
import type { LocalizationInput } from '../core/localization.js';
import { allowUnhandledActions } from '../core/unhandled-actions.js';

/** What a fake starts with. */
export interface FakeBlocOptions<Instance extends AnyBloc> {
  /** The first state. */
  state: Instance['state'];
  /** The localization, if what you test reads it. None by default. */
  localization?: LocalizationInput<Instance['localization']>;
}

/** A call of one of a fake Cubit's methods. */
export interface MethodCall {
  /** The method's name. */
  readonly method: string;
  /** Its arguments. */
  readonly args: readonly unknown[];
}

/** A stand-in for a bloc, with the controls to script it. */
export interface FakeBloc<Instance extends AnyBloc> {
  /** Give this to a View or a provider. It is an instance of the real class. */
  readonly bloc: Instance;
  /** The events that a fake Bloc was sent, in order. */
  readonly events: readonly (Instance extends { add(event: infer Event): void } ? Event : never)[];
  /** The calls of a fake Cubit's methods, in order. */
  readonly calls: readonly MethodCall[];
  /** Changes the state. In a React test, wrap it in `act`. */
  emit(state: Instance['state']): void;
  /** Emits an Action. */
  emitAction(action: ActionOf<Instance>): void;
}

function* ownMethodsOf(cubit: object): Generator<string> {
  let prototype: object = Object.getPrototypeOf(cubit);
  for (; prototype !== Cubit.prototype; prototype = Object.getPrototypeOf(prototype)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (typeof value === 'function' && !(name in Cubit.prototype)) yield name;
    }
  }
}

/**
 * Makes a bloc with no logic, to test a Widget or a Coordinator alone. A fake Bloc records events
 * and keeps its other methods; a fake Cubit records the calls of its methods.
 *
 * @param of The class to stand in for.
 * @param options What the fake starts with.
 * @returns A {@link FakeBloc}: the `bloc` to provide, what it was sent, and `emit` and `emitAction`
 *   to script it.
 * @throws If `of` does not extend Bloc or Cubit.
 * @remarks
 * - The class's constructor does not run, so the fake needs no repository and has none of the
 *   class's fields.
 * @example
 * ```tsx
 * const fake = fakeBloc(CounterBloc, { state: 3 });
 * render(
 *   <BlocProvider of={CounterBloc} value={fake.bloc}>
 *     <CounterWidget />
 *   </BlocProvider>,
 * );
 * await user.click(screen.getByRole('button'));
 * expect(fake.events).toEqual([{ type: 'incremented' }]);
 * ```
 */
export function fakeBloc<Instance extends AnyBloc>(
  of: BlocClass<Instance>,
  { state, localization }: NoInfer<FakeBlocOptions<Instance>>,
): FakeBloc<Instance> {
  const base = [Bloc, Cubit].find((candidate) => of?.prototype instanceof candidate);
  if (!base) throw new TypeError('fakeBloc needs a class that extends Bloc or Cubit.');
  const bloc: Instance = Reflect.construct(base, [state, { localization }], of);
  allowUnhandledActions(bloc);
  const events: never[] = [];
  const calls: MethodCall[] = [];

  if (base === Bloc) {
    Object.assign(bloc, { add: (event: never) => void events.push(event) });
  } else {
    for (const method of ownMethodsOf(bloc)) {
      Object.assign(bloc, { [method]: (...args: unknown[]) => void calls.push({ method, args }) });
    }
  }
  const store = storeOf(bloc);
  // The class's own `close` may use fields that the fake does not have.
  Object.assign(bloc, { close: () => store.close() });
  return {
    bloc,
    events,
    calls,
    emit: (next) => store.emit(next),
    emitAction: (action) => store.emitAction(action),
  };
}
