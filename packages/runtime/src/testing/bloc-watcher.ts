import type { AnyBloc, Message } from '../core/bloc-types.js';
import { observeBlocs } from '../core/observer.js';
import { allowUnhandledActions } from '../core/unhandled-actions.js';

const activeWatchers = new Set<BlocWatcher>();
/** The watcher whose test is running synchronous code right now. */
let currentWatcher: BlocWatcher | undefined;

/**
 * Collects the errors of one test's bloc, and of the blocs that are built while the test runs.
 * When tests overlap, a bloc built after an `await` counts for each, so that no error is missed.
 */
export class BlocWatcher {
  readonly errors: unknown[] = [];
  readonly ignoredEventTypes: string[] = [];
  readonly #blocs = new WeakSet<AnyBloc>();
  readonly #stopObserving: () => void;

  constructor() {
    activeWatchers.add(this);
    this.#stopObserving = observeBlocs({
      onCreate: (bloc) => {
        allowUnhandledActions(bloc);
        if ((currentWatcher ?? this) === this) this.#blocs.add(bloc);
      },
      onIgnored: (bloc, { kind, value }) => {
        if (kind === 'event' && this.#blocs.has(bloc))
          this.ignoredEventTypes.push((value as Message).type);
      },
      onError: (bloc, error) => {
        if (this.#blocs.has(bloc) || currentWatcher === this) this.errors.push(error);
        else this.#logIfUnwatched(bloc, error);
      },
    });
  }

  /** Watches a bloc that may have been built before the test began. */
  adopt<Instance extends AnyBloc>(bloc: Instance): Instance {
    if (typeof bloc?.subscribe !== 'function') {
      throw new TypeError('build has to return a Bloc or Cubit, and cannot be async.');
    }
    allowUnhandledActions(bloc);
    this.#blocs.add(bloc);
    return bloc;
  }

  /** Runs a part of the test. What it builds belongs to this test alone. */
  run<Value>(work: () => Value): Value {
    const outer = currentWatcher;
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    currentWatcher = this;
    try {
      return work();
    } finally {
      currentWatcher = outer;
    }
  }

  stop(): void {
    activeWatchers.delete(this);
    this.#stopObserving();
  }

  /** Observing errors keeps them from the console, so those of unrelated blocs are logged here. */
  #logIfUnwatched(bloc: AnyBloc, error: unknown): void {
    const watchers = Array.from(activeWatchers);
    const isWatched = currentWatcher || watchers.some((watcher) => watcher.#blocs.has(bloc));
    if (!isWatched && watchers[0] === this) console.error(error);
  }
}
