import { storeOf } from '../core/bloc-base.js';
import type { AnyBloc } from '../core/bloc-types.js';
import { mistake, reportError } from '../core/observer.js';
import { shallowEqual } from '../core/shallow-equal.js';
import { isVersion } from './envelope.js';
import type { PersistOptions, PersistPartOptions } from './options.js';
import { PersistenceError } from './persistence-error.js';
import { runSteps, wait, type Steps } from './steps.js';
import { StoredEntry, type Report } from './stored-entry.js';
import { WriteSchedule } from './write-schedule.js';

/** The handle that {@link persist} returns. Its promises never reject. */
export interface Persistence {
  /** Resolves once the stored state is restored, or found missing, unreadable or outdated. */
  readonly restored: Promise<void>;
  /** Writes any unsaved change now, and resolves once that has succeeded or been reported. */
  flush(): Promise<void>;
}

/**
 * Restores a bloc's state from storage, and saves each later change as JSON.
 *
 * With synchronous storage the state is restored before `persist` returns. With asynchronous storage
 * it comes later, unless the state has changed by then. Writes stay in order, and the last is
 * flushed on close and when the page hides. Data that is corrupt or from a newer version is copied
 * to `<key>.kept-1`, `<key>.kept-2`, … (100 at most) and reported before anything replaces it. So
 * is data that the storage failed to deliver.
 *
 * @example
 * ```ts
 * class UnitCubit extends Cubit<'celsius' | 'fahrenheit'> {
 *   constructor(storage: StateStorage) {
 *     super('celsius');
 *     persist(this, { key: 'unit', version: 1, storage, schema: v.picklist(['celsius', 'fahrenheit']) });
 *   }
 * }
 * ```
 */
export function persist<State>(
  bloc: AnyBloc<State>,
  options: PersistOptions<NoInfer<State>>,
): Persistence;
/**
 * Restores and saves a part of a bloc's state. A change to any other part neither causes a write
 * nor stops a slow restore.
 *
 * @example
 * ```ts
 * persist(this, {
 *   key: 'filter',
 *   version: 1,
 *   storage,
 *   schema: v.string(),
 *   select: (state) => state.filter,
 *   merge: (filter, state) => ({ ...state, filter }),
 * });
 * ```
 */
export function persist<State, Stored>(
  bloc: AnyBloc<State>,
  options: PersistPartOptions<NoInfer<State>, Stored>,
): Persistence;
export function persist(bloc: AnyBloc, options: Options): Persistence {
  checkOptions(bloc, options);
  const { select = (state) => state, merge = (stored) => stored } = options;
  const store = storeOf(bloc);
  const entry = new StoredEntry(options, reporterFor(bloc, options));
  const restoration = store.restoration ?? { state: bloc.state, isUnderWay: false };
  let hasChanged = false;
  let restoredState: { value: unknown } | undefined;

  function apply(stored: unknown): void {
    if (hasChanged || bloc.isClosed) return;
    store.restoration = restoration;
    restoration.isUnderWay = true;
    try {
      restoredState = { value: merge(stored, bloc.state) };
      store.emit(restoredState.value);
    } catch (error) {
      reportError(bloc, error);
    }
    restoredState = undefined;
    restoration.isUnderWay = false;
  }

  function* restore(): Steps<void> {
    yield* wait(schedule.handover.waitForLastWriter());
    const opened = yield* entry.read();
    if (opened?.kind === 'readable') store.eventTurn.run(() => apply(opened.value));
  }

  function* write(): Steps<boolean> {
    yield* wait(restoring);
    return yield* entry.write(() => select(bloc.state));
  }

  const schedule = new WriteSchedule(write, options);
  store.listeners.add(
    (state, previous) => {
      const isRestored = restoredState && Object.is(state, restoredState.value);
      if (isRestored || shallowEqual(select(state), select(previous))) return;
      hasChanged = true;
      schedule.noteChange();
    },
    () => schedule.close(),
  );
  let restoring: Promise<unknown> | undefined = undefined;
  restoring = runSteps(restore())?.then(() => (restoring = undefined));

  return {
    restored: Promise.resolve(restoring).then(() => {}),
    flush: async () => schedule.flush(),
  };
}

type Options = PersistOptions<unknown> & Partial<PersistPartOptions<unknown, unknown>>;

function checkOptions(
  bloc: AnyBloc,
  { key, version, storage, schema, select, merge }: Options,
): void {
  const need = (isMet: unknown, what: string): void => {
    if (!isMet) throw mistake(bloc, `persist needs ${what}.`);
  };
  need(typeof key === 'string' && key, 'a key: the name to store the state under');
  need(isVersion(version), `a version that is a whole number from 1 up, not ${version}`);
  need(storage?.getItem, 'a storage, such as webStorage()');
  need(schema?.['~standard'], 'a schema from a Standard Schema library, such as Valibot or Zod');
  need(!select === !merge, 'select and merge together');
}

function reporterFor(bloc: AnyBloc, { key, onFailure }: Options): Report {
  return (kind, message, details) => {
    const error = new PersistenceError(`${bloc.constructor.name}: ${message}`, {
      kind,
      key,
      ...details,
    });
    reportError(bloc, error);
    // A constructor may be running inside React's render, where nothing may set state.
    if (onFailure)
      Promise.resolve(error)
        .then(onFailure)
        .catch((thrown: unknown) => reportError(bloc, thrown));
  };
}
