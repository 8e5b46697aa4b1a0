import { storeOf } from '../core/bloc-base.js';
import { isCopy } from '../core/bloc-copy.js';
import type { AnyBloc, NoInfer } from '../core/bloc-types.js';
import { usageError } from '../core/errors.js';
import { onCommit } from '../replay/on-commit.js';
import { isVersion } from './envelope.js';
import type { PersistOptions, PersistPartOptions } from './options.js';
import { reporterFor } from './persistence-error.js';
import { Persister } from './persister.js';

/** The handle that {@link persist} returns. Its promises never reject: failures are reported. */
export interface Persistence {
  /** Resolves once the stored state is restored, or found missing, unreadable or outdated. */
  readonly restored: Promise<void>;
  /** Writes any unsaved change now, and resolves once that has succeeded or been reported. */
  flush(): Promise<void>;
  /**
   * Removes what is stored under the key, with its kept copies. It also drops any unsaved change
   * and any restore that is under way. The bloc's state stays, and a later change is saved again.
   *
   * @example
   * ```ts
   * async function signOut(persistence: Persistence, session: AnyBloc): Promise<void> {
   *   session.close();
   *   await persistence.clear();
   * }
   * ```
   */
  clear(): Promise<void>;
  /** Writes any unsaved change, and saves no later one. Closing the bloc does the same. */
  stop(): Promise<void>;
}

/**
 * Restores a bloc's state from storage, and saves each later change as JSON. Writes stay in order,
 * and the last is flushed on close and when the page hides.
 *
 * @param bloc The Bloc or Cubit, usually `this` in its constructor.
 * @param options Where and how to store the state.
 * @returns A {@link Persistence}, to wait for the restore, or to flush, clear or stop.
 * @throws If an option is missing or invalid. A failure to read or write is reported, not thrown.
 * @remarks
 * - With synchronous storage the state is restored before `persist` returns. With asynchronous
 *   storage it comes later.
 * - Stored data that cannot be restored is copied to `<key>.kept-1`, `<key>.kept-2`, … (100 at
 *   most) and reported before anything replaces it: data that is corrupt, from a newer version,
 *   unread because the storage failed, or overtaken by a change with no `resolveConflict`.
 * - A state that could not be read back is reported and not written.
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
 * @param bloc The Bloc or Cubit, usually `this` in its constructor.
 * @param options Where and how to store the part.
 * @returns A {@link Persistence}, to wait for the restore, or to flush, clear or stop.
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
  if (isCopy(bloc)) {
    const doNothing = (): Promise<void> => Promise.resolve();
    return { restored: doNothing(), flush: doNothing, clear: doNothing, stop: doNothing };
  }
  const store = storeOf(bloc);
  const persister = new Persister(store, { ...options, select, merge }, reporterFor(bloc, options));
  onCommit(store, (state, previous) => persister.noteChange(state, previous));
  bloc.stream.subscribe({ complete: () => void persister.stop() });
  persister.start();

  return {
    restored: Promise.resolve(persister.restoring),
    flush: async () => persister.flush(),
    clear: async () => persister.clear(),
    stop: async () => persister.stop(),
  };
}

type Options = PersistOptions<unknown> & Partial<PersistPartOptions<unknown, unknown>>;

function checkOptions(
  bloc: AnyBloc,
  { key, version, storage, schema, select, merge }: Options,
): void {
  const need = (isMet: unknown, what: string): void => {
    if (!isMet) throw usageError(bloc, `persist needs ${what}.`);
  };
  need(typeof key === 'string' && key, 'a key: the name to store the state under');
  need(isVersion(version), `a version that is a whole number from 1 up, not ${version}`);
  need(storage?.getItem, 'a storage, such as webStorage()');
  need(schema?.['~standard'], 'a schema from a Standard Schema library, such as Valibot or Zod');
  need(!select === !merge, 'select and merge together');
}
