import { storeOf } from '../core/bloc-base.js';
import type { ActionOf, AnyBloc } from '../core/bloc-types.js';
import { emitBaseline } from '../replay/baseline.js';
import { BlocWatcher } from './bloc-watcher.js';
import { describeDifference } from './describe-difference.js';
import type { Expected } from './matches.js';
import { pause, sleep, waitUntil } from './real-time.js';
import { busyEventTypes } from './running-handlers.js';

/** What {@link blocTest} does and expects. Values are compared deeply. */
export interface BlocTestOptions<Instance extends AnyBloc> {
  /** Builds the bloc under test. */
  build: () => Instance;
  /**
   * A state to start from. It is not one of the recorded states, and undo stops at it. By default,
   * the bloc's own initial state.
   */
  seed?: Instance['state'];
  /**
   * Adds events or calls methods. With fake timers, advance them here. Left out, the bloc is only
   * built.
   */
  act?: (bloc: Instance) => unknown;
  /** Real milliseconds to let pass after `act`, such as a debounce's. None by default. */
  wait?: number;
  /** How many states to leave out at the start. None by default. */
  skip?: number;
  /** Every state that should follow, in order. Left out, states are not checked. */
  states?: readonly Expected<Instance['state']>[];
  /** Every Action that should follow, in order. Left out, Actions are not checked. */
  actions?: readonly Expected<ActionOf<Instance>>[];
  /**
   * Every error that the bloc, or a bloc that it builds, should report, up to and including its
   * close, in order. Left out, there must be none.
   */
  errors?: readonly unknown[];
  /**
   * Further assertions. It runs after the comparison, while the bloc is still open. None by
   * default.
   */
  verify?: (bloc: Instance) => unknown;
  /** The longest wait for what is expected, after `act` and `wait`, in real milliseconds. 1,000 by default. */
  timeout?: number;
}

/**
 * Builds a bloc, acts on it, compares what came out with what you expect, and closes it.
 *
 * After `act` it waits until the expected number of states, Actions and errors has come and no
 * handler is running (one that only watches a stream does not count), or until `timeout`.
 *
 * @param options What to do, and what to expect.
 * @returns A promise that rejects with a diff. Return it from your test, or await it.
 * @throws If there is nothing to check, or `wait` is invalid. That also rejects the promise.
 * @remarks
 * - It never moves a fake clock.
 * - If it passes while work is unfinished, it warns on the console.
 * @example
 * ```ts
 * test('counts up', () =>
 *   blocTest({
 *     build: () => new CounterBloc(),
 *     seed: 41,
 *     act: (bloc) => bloc.add({ type: 'incremented' }),
 *     states: [42],
 *   }));
 * ```
 */
export async function blocTest<Instance extends AnyBloc>(
  options: BlocTestOptions<Instance>,
): Promise<void> {
  checkOptions(options);
  const watcher = new BlocWatcher();
  let bloc: Instance | undefined;
  let unfinished: string[];
  try {
    bloc = watcher.adopt(watcher.run(options.build));
    await actAndCompare(bloc, options, watcher);
    await options.verify?.(bloc);
    unfinished = busyEventTypes(bloc).map((type) => `the "${type}" handler was still running`);
  } catch (error) {
    watcher.stop();
    bloc?.close();
    throw error;
  }

  const dropped = await close(bloc, watcher);
  const difference = describeDifference('errors', options.errors ?? [], watcher.errors);
  if (difference) throw failure(bloc, [difference], watcher);

  unfinished.push(
    ...dropped.map((type) => `a "${type}" event was still waiting in its transformer`),
  );
  if (unfinished.length > 0) {
    console.warn(
      `blocTest passed for ${bloc.constructor.name}, but ${[...new Set(unfinished)].join(', and ')}. ` +
        'What would have followed was not checked. Pass wait, or advance fake timers in act.',
    );
  }
}

function checkOptions<Instance extends AnyBloc>(options: BlocTestOptions<Instance>): void {
  if (!options.states && !options.actions && !options.errors && !options.verify) {
    throw new Error('blocTest has nothing to check. Pass states, actions, errors or verify.');
  }
  const { wait = 0 } = options;
  if (!Number.isFinite(wait) || wait < 0) {
    throw new TypeError(
      `blocTest's wait is a number of milliseconds from 0 up, not ${String(wait)}.`,
    );
  }
}

async function actAndCompare<Instance extends AnyBloc>(
  bloc: Instance,
  options: BlocTestOptions<Instance>,
  watcher: BlocWatcher,
): Promise<void> {
  const { skip = 0, timeout = 1000, errors = [] } = options;
  if ('seed' in options) watcher.run(() => emitBaseline(storeOf(bloc), options.seed));
  const states: unknown[] = [];
  const actions: unknown[] = [];
  bloc.subscribe((state) => states.push(state));
  bloc.actions.subscribe((action) => actions.push(action));

  await watcher.run(() => options.act?.(bloc));
  if (options.wait) await sleep(options.wait);
  const hasAllCome = (): boolean =>
    Math.max(states.length - skip, 0) >= (options.states?.length ?? 0) &&
    actions.length >= (options.actions?.length ?? 0) &&
    watcher.errors.length >= errors.length;
  const isBusy = (): boolean => busyEventTypes(bloc).length > 0;
  await waitUntil(() => hasAllCome() && !isBusy(), timeout);

  const differences = [
    options.states && describeDifference('states', options.states, states.slice(skip)),
    options.actions && describeDifference('actions', options.actions, actions),
    // The rest of the expected errors may yet come from the close.
    describeDifference('errors', errors.slice(0, watcher.errors.length), watcher.errors),
  ].filter((difference): difference is string => difference !== undefined);
  if (differences.length === 0) return;
  if (isBusy()) {
    differences.push(
      `A handler was still running after ${timeout} ms. With fake timers, advance them in act.`,
    );
  }
  throw failure(bloc, differences, watcher);
}

/** Closes the bloc and stops watching. Returns the types of the events that the close discarded. */
async function close(bloc: AnyBloc, watcher: BlocWatcher): Promise<string[]> {
  try {
    const earlier = watcher.ignoredEventTypes.length;
    watcher.run(() => bloc.close());
    const dropped = watcher.ignoredEventTypes.slice(earlier);
    // A cancelled handler, an asynchronous clean-up or a last write may fail a moment later.
    await pause();
    return dropped;
  } finally {
    watcher.stop();
  }
}

function failure(bloc: AnyBloc, details: string[], { errors }: BlocWatcher): Error {
  const message = [`${bloc.constructor.name} did not behave as expected.`, ...details].join('\n\n');
  return new Error(message, errors.length > 0 ? { cause: errors[0] } : undefined);
}
