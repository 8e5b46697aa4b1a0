import { storeOf } from '../core/bloc-base.js';
import type { ActionOf, AnyBloc } from '../core/bloc-types.js';
import { observeBlocs } from '../core/observer.js';
import { describeDifference } from './describe-difference.js';
import type { Expected } from './matches.js';
import { waitUntil } from './real-time.js';

/** What {@link blocTest} does and expects. Values are compared deeply. */
export interface BlocTestOptions<Instance extends AnyBloc> {
  /** Builds the bloc under test. */
  build: () => Instance;
  /** A state to start from. It is not one of the recorded states. */
  seed?: Instance['state'];
  /** Adds events or calls methods. With fake timers, advance them here. */
  act?: (bloc: Instance) => unknown;
  /** How many states to leave out at the start. */
  skip?: number;
  /** Every state that should follow, in order. Left out, states are not checked. */
  states?: readonly Expected<Instance['state']>[];
  /** Every Action that should follow, in order. Left out, Actions are not checked. */
  actions?: readonly Expected<ActionOf<Instance>>[];
  /** Every error that should be reported, in order. Left out, there must be none. */
  errors?: readonly unknown[];
  /** Further assertions. It runs last, while the bloc is still open. */
  verify?: (bloc: Instance) => unknown;
  /** The longest wait after `act`, in real milliseconds. 1,000 by default. */
  timeout?: number;
}

/** Whether a handler is at work, as opposed to watching a stream that may never end. */
function isBusy(bloc: AnyBloc): boolean {
  return [...(storeOf(bloc).running ?? [])].some((run) => !run.watchers?.size);
}

/**
 * Builds a bloc, acts on it, compares what came out with what you expect, and closes it.
 *
 * After `act` it waits until the expected number of states, Actions and errors has come and no
 * handler is at work (one that only watches a stream does not count), or until `timeout`. It never
 * moves a fake clock.
 *
 * @returns A promise that rejects with a diff. Return it from your test, or await it.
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
  const { skip = 0, timeout = 1000 } = options;
  if (!options.states && !options.actions && !options.errors && !options.verify) {
    throw new Error('blocTest has nothing to check. Pass states, actions, errors or verify.');
  }
  const reported: { source: AnyBloc; error: unknown }[] = [];
  const stopObserving = observeBlocs({
    onError: (source, error) => reported.push({ source, error }),
  });
  let built: Instance | undefined;
  try {
    const bloc = (built = options.build());
    if ('seed' in options) storeOf(bloc).emit(options.seed);
    const states: unknown[] = [];
    const actions: unknown[] = [];
    bloc.subscribe((state) => states.push(state));
    bloc.actions.subscribe((action) => actions.push(action));
    const outputs = (): [string, readonly unknown[] | undefined, unknown[]][] => [
      ['states', options.states, states.slice(skip)],
      ['actions', options.actions, actions],
      [
        'errors',
        options.errors ?? [],
        reported.filter(({ source }) => source === bloc).map(({ error }) => error),
      ],
    ];

    await options.act?.(bloc);
    const hasAllCome = (): boolean =>
      outputs().every(([, expected = [], actual]) => actual.length >= expected.length);
    await waitUntil(() => hasAllCome() && !isBusy(bloc), timeout);

    const differences = outputs().flatMap(
      ([name, expected, actual]) => (expected && describeDifference(name, expected, actual)) ?? [],
    );
    if (differences.length > 0) {
      const hint = isBusy(bloc)
        ? [
            `A handler was still running after ${timeout} ms. With fake timers, advance them in act.`,
          ]
        : [];
      const heading = `${bloc.constructor.name} did not behave as expected.`;
      const firstError = reported.find(({ source }) => source === bloc);
      throw new Error(
        [heading, ...differences, ...hint].join('\n\n'),
        firstError && { cause: firstError.error },
      );
    }
    await options.verify?.(bloc);
  } finally {
    stopObserving();
    built?.close();
  }
}
