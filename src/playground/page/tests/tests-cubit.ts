import { Cubit } from '@de-comp/runtime';
import { isTestFile, isViewTest, type Example, type Files } from '../../../shared/example.ts';
import { limits } from '../../protocol/limits.ts';
import type { PlaygroundConfig } from '../config.ts';
import { changeBetween } from '../../protocol/edits.ts';
import { frozeLastTime, programOf } from '../preview/program.ts';
import { runInFrame, type Outcome } from './test-frame.ts';

export interface FileOutcome extends Outcome {
  /** The files that the tests ran against. After an edit, the outcome is out of date. */
  files: Files;
}

export interface TestsState {
  /** `stopped` means that this code froze the page last time. */
  status: 'off' | 'running' | 'done' | 'stopped';
  /** The latest outcome of each test file, by its path. */
  outcomes: Readonly<Record<string, FileOutcome>>;
}

const off: TestsState = { status: 'off', outcomes: {} };

/** While it is on, runs the test files one by one, and again after each pause in typing. */
export class TestsCubit extends Cubit<TestsState> {
  readonly #example: Example;
  readonly #config: PlaygroundConfig;
  #files: Files;
  #lastEdited: string | undefined;
  #mayFreeze: boolean;
  #withScreens = false;
  #cancelled = new AbortController();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(config: PlaygroundConfig, example: Example, files: Files, signal: AbortSignal) {
    super(off);
    this.#example = example;
    this.#files = files;
    this.#config = config;
    this.#mayFreeze = frozeLastTime(example, files);
    signal.addEventListener('abort', () => this.turnOff());
  }

  /** With `withScreens`, it runs only the files that explore a View, and keeps their screens. */
  turnOn({ withScreens = false } = {}): void {
    this.#withScreens = withScreens;
    if (this.#mayFreeze) this.emit({ status: 'stopped', outcomes: {} });
    else void this.run();
  }

  turnOff(): void {
    this.#cancel();
    this.emit(off);
  }

  update(files: Files): void {
    this.#lastEdited = Object.keys(files).find((path) => files[path] !== this.#files[path]);
    this.#files = files;
    this.#mayFreeze = false;
    if (this.state.status === 'off') return;
    this.#cancel();
    this.emit({ status: 'running', outcomes: this.state.outcomes });
    this.#timer = setTimeout(() => void this.run(), limits.typingPauseMs);
  }

  /** Runs every test file now. */
  async run(): Promise<void> {
    this.#cancel();
    this.#mayFreeze = false;
    const { signal } = this.#cancelled;
    const files = this.#files;
    const program = programOf(this.#example, files);

    const withScreens = this.#withScreens;
    const paths = Object.keys(files).filter((path) =>
      withScreens ? isViewTest(files, path) : isTestFile(path),
    );
    const kept = Object.entries(this.state.outcomes).filter(([path]) => paths.includes(path));
    this.emit({ status: 'running', outcomes: Object.fromEntries(kept) });
    // The files nearest to the edit come first, because their outcome is awaited most.
    const nearness = (path: string): number => changeBetween(path, this.#lastEdited ?? '').from;
    for (const path of paths.sort().sort((a, b) => nearness(b) - nearness(a))) {
      const request = { type: 'test', program, path, withScreens } as const;
      const outcome = await runInFrame(this.#config, request, signal);
      if (signal.aborted) return;
      const outcomes = { ...this.state.outcomes, [path]: { ...outcome, files } };
      this.emit({ status: 'running', outcomes });
    }
    this.emit({ ...this.state, status: 'done' });
  }

  #cancel(): void {
    this.#cancelled.abort();
    this.#cancelled = new AbortController();
    clearTimeout(this.#timer);
  }
}
