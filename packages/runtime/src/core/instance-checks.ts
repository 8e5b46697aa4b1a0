// Development only: names the cause when a bloc is behind a Proxy, or the runtime is loaded twice.
import type { AnyBloc } from './bloc-types.js';

/** What all copies of the runtime in one page or process know about each other. */
interface Shared {
  /** The copy that built each bloc. */
  readonly blocs: WeakMap<object, object>;
  /** The copy whose provider last provided each class or repository key. */
  readonly providers: WeakMap<object, object>;
  /** The copies that have an observer. */
  readonly observed: Set<object>;
}

export const twoCopiesAdvice =
  'Two copies of @de-comp/runtime are loaded. Run "npm ls @de-comp/runtime" to find the second, ' +
  'and make the runtime a peer dependency of your component packages.';

/** Its identity stands for this copy of the runtime. */
const thisCopy = { hasWarned: false };
const initialStates = /* @__PURE__ */ new WeakMap<object, unknown>();
let onConstruct: ((bloc: AnyBloc) => void) | undefined;

function getShared(): Shared {
  const global = globalThis as { [key: symbol]: Shared | undefined };
  return (global[Symbol.for('@de-comp/runtime/copies')] ??= {
    blocs: new WeakMap(),
    providers: new WeakMap(),
    observed: new Set(),
  });
}

export function registerBloc(bloc: AnyBloc, initialState: unknown): void {
  const { blocs, observed } = getShared();
  initialStates.set(bloc, initialState);
  blocs.set(bloc, thisCopy);
  onConstruct?.(bloc);
  if (observed.size === 0 || observed.has(thisCopy) || thisCopy.hasWarned) return;
  thisCopy.hasWarned = true;
  console.error(
    `${bloc.constructor.name}: your observers cannot see this bloc. ${twoCopiesAdvice}`,
  );
}

/** Runs `build`, and calls `listener` with each bloc that it makes, before that bloc's constructor. */
export function interceptBlocs<Result>(
  listener: (bloc: AnyBloc) => void,
  build: () => Result,
): Result {
  const outer = onConstruct;
  onConstruct = listener;
  try {
    return build();
  } finally {
    onConstruct = outer;
  }
}

/** The state that the bloc passed to `super`. */
export function getInitialState(bloc: AnyBloc): unknown {
  return initialStates.get(bloc);
}

/** Throws unless `bloc` itself was built by this copy of the runtime. */
export function checkBloc(bloc: AnyBloc): void {
  if (initialStates.has(bloc)) return;
  const name = bloc?.constructor?.name;
  if (getShared().blocs.has(bloc)) {
    throw new TypeError(`${name} extends a class from another copy. ${twoCopiesAdvice}`);
  }
  if (typeof bloc?.subscribe === 'function' && 'isClosed' in bloc) {
    throw new TypeError(
      `${name} is behind a Proxy or was copied, so its private fields are out of reach. Use the ` +
        'bloc itself: keep it out of reactive stores, or wrap it in markRaw() (Vue) or ref() (Valtio).',
    );
  }
  throw new TypeError(
    `Expected a Bloc or Cubit, but got ${name ?? bloc}. If you passed a method as a callback, ` +
      'wrap it: (event) => bloc.add(event).',
  );
}

export function noteObservers(hasObservers: boolean): void {
  getShared().observed[hasObservers ? 'add' : 'delete'](thisCopy);
}

export function noteProvider(key: object): void {
  getShared().providers.set(key, thisCopy);
}

export function isProvidedByAnotherCopy(key: object): boolean {
  return (getShared().providers.get(key) ?? thisCopy) !== thisCopy;
}
