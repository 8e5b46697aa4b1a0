import { lineOf, secondsOf } from './recording/describe.js';
import { defaultLimit } from './recording/entry.js';
import { History, labelOf } from './recording/history.js';
import { watchBlocs, type Watch } from './recording/watch-blocs.js';
import type { RequestsSource, TestFile } from './requests/request.js';

/**
 * How a recorder is set up.
 *
 * @example
 * ```ts
 * const options: RecorderOptions = { limit: 2000 };
 * ```
 */
export interface RecorderOptions {
  /**
   * How many entries to keep, from 1 to 10,000. Older ones are dropped. 500 by default.
   *
   * @example
   * ```ts
   * startRecorder({ limit: 50 });
   * ```
   */
  readonly limit?: number;
}

/**
 * The recent history of every Bloc and Cubit. It holds bounded copies of values, and keeps no bloc alive.
 *
 * @example
 * ```tsx
 * const recorder: Recorder = startRecorder();
 * const tools = <Devtools recorder={recorder} />;
 * ```
 */
export interface Recorder {
  /**
   * The history as text, one shortened entry to a line, for a bug report. The wording is for
   * people and may change. It holds the app's data, so take care where you send it.
   *
   * @example
   * ```ts
   * console.log(recorder.toText()); // 0.412 s CounterBloc Event incremented …
   * ```
   */
  toText(): string;
  /**
   * Forgets the entries so far, and goes on recording.
   *
   * @example
   * ```ts
   * session.onSignOut(() => recorder.clear());
   * ```
   */
  clear(): void;
  /**
   * Stops recording for good. What was recorded stays. Safe to repeat.
   *
   * @example
   * ```ts
   * import.meta.hot?.dispose(() => recorder.stop());
   * ```
   */
  stop(): void;
}

const highestLimit = 10_000;
const sourcesByRecorder = new WeakMap<Recorder, PanelSources>();

/** What a panel shows. */
export interface PanelSources {
  readonly history: History;
  /** Those of this page by default. */
  readonly requests?: RequestsSource;
  /** Adds a copied test to the project. Only a host with an editor can. */
  readonly onAddFile?: (test: TestFile) => void;
}

export function sourcesOf(recorder: Recorder): PanelSources {
  const sources = sourcesByRecorder.get(recorder);
  if (sources) return sources;
  throw new TypeError('The "recorder" prop needs what startRecorder() returned.');
}

/** A recorder for the panel to show. With no `watch`, the caller fills the history. */
export function createRecorder(sources: PanelSources, watch?: Watch): Recorder {
  const { history } = sources;
  const recorder: Recorder = {
    toText() {
      watch?.flush();
      const { entries, blocs } = history.recording;
      return entries
        .map((entry) => `${secondsOf(entry.time)} ${lineOf(entry, labelOf(entry.bloc, blocs))}`)
        .join('\n');
    },
    clear() {
      watch?.flush();
      history.clear();
    },
    stop: () => watch?.stop(),
  };
  sourcesByRecorder.set(recorder, sources);
  return recorder;
}

/**
 * Starts recording the events, changes of state, Actions, cancellations, ignored emits and errors
 * of all blocs. Call it once, before the first render. Errors still reach the console.
 *
 * @param options How much to keep.
 * @returns The {@link Recorder} to pass to {@link Devtools}.
 * @throws If `limit` is not a whole number from 1 to 10,000.
 * @example
 * ```ts
 * const recorder = startRecorder();
 * ```
 */
export function startRecorder({ limit = defaultLimit }: RecorderOptions = {}): Recorder {
  if (!Number.isInteger(limit) || limit < 1 || limit > highestLimit) {
    throw new RangeError(`A recorder's limit is a whole number from 1 to 10,000, not ${limit}.`);
  }
  const history = new History(limit);
  const watch = watchBlocs(limit, (entries) => history.append(entries));
  return createRecorder({ history }, watch);
}
