import { Cubit } from '@de-comp/runtime';
import { isTestFile, type Example, type Files } from '../../../shared/example.ts';
import { limits } from '../../protocol/limits.ts';
import type { ConsoleLine, TestResult } from '../../protocol/messages.ts';
import type { PlaygroundConfig } from '../config.ts';
import { FreezeMark } from '../preview/freeze-mark.ts';
import { editsFingerprint, programOf } from '../preview/program.ts';
import { TestFrame } from './test-frame.ts';
import { testOrder } from './test-order.ts';

export interface FileOutcome {
  results: readonly TestResult[];
  logs: readonly ConsoleLine[];
  /** The files that the tests ran against. After an edit, the outcome is out of date. */
  files: Files;
}

export interface TestsState {
  status: 'off' | 'running' | 'done' | 'stopped';
  /** Why the tests were stopped. */
  message?: string;
  /** The latest outcome of each test file, by its path. */
  outcomes: Readonly<Record<string, FileOutcome>>;
}

const off: TestsState = { status: 'off', outcomes: {} };
const frozeLastTime = 'This code did not finish last time, so its tests were not run.';

/** While it is on, runs the test files one by one, and again after each pause in typing. */
export class TestsCubit extends Cubit<TestsState> {
  readonly #example: Example;
  readonly #frame: TestFrame;
  #files: Files;
  #lastEdited: string | undefined;
  #mayFreeze: boolean;
  #runId = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(config: PlaygroundConfig, example: Example, files: Files, signal: AbortSignal) {
    super(off);
    this.#example = example;
    this.#files = files;
    this.#frame = new TestFrame(config, (message) => this.#stop(message));
    this.#mayFreeze = new FreezeMark(example.id).matches(editsFingerprint(example, files));
    signal.addEventListener('abort', () => this.turnOff());
  }

  turnOn(): void {
    if (this.#mayFreeze) this.#stop(frozeLastTime);
    else void this.run();
  }

  turnOff(): void {
    this.#cancel();
    this.#frame.close();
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

  /** Runs every test file now. `allowLongWork` raises the time limit for this run. */
  async run({ allowLongWork = false } = {}): Promise<void> {
    this.#cancel();
    this.#mayFreeze = false;
    const id = this.#runId;
    const files = this.#files;
    const program = programOf(this.#example, files);
    const isTrusted = allowLongWork || editsFingerprint(this.#example, files) === null;
    const timeLimitMs = isTrusted ? limits.longBusyMs : limits.busyMs;

    const kept = Object.entries(this.state.outcomes).filter(([path]) => path in files);
    this.emit({ status: 'running', outcomes: Object.fromEntries(kept) });
    for (const path of testOrder(Object.keys(files).filter(isTestFile), this.#lastEdited)) {
      const outcome = await this.#frame.run(program, path, timeLimitMs);
      if (id !== this.#runId || !outcome) return;
      const outcomes = { ...this.state.outcomes, [path]: { ...outcome, files } };
      this.emit({ status: 'running', outcomes });
    }
    this.emit({ ...this.state, status: 'done' });
  }

  #stop(message: string): void {
    this.#cancel();
    this.emit({ status: 'stopped', message, outcomes: {} });
  }

  #cancel(): void {
    this.#runId++;
    clearTimeout(this.#timer);
  }
}
