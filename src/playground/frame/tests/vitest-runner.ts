import * as vitest from 'vitest';
import { setupCommonEnv, startTests } from 'vitest/internal/browser';
import { noSnapshotFiles, workerState } from './worker-state.ts';

/** What the frame's runner lends to Vitest for one test file. */
export interface VitestHost {
  /** Timers that neither a test nor the end of a run can cancel. */
  timers: Pick<typeof globalThis, 'setTimeout' | 'clearTimeout'>;
  metaEnv: object;
  importFile(path: string): Promise<unknown>;
  /** Called while `test()` runs, so the stack names the line that declares the test. */
  onDeclared(test: vitest.RunnerTask): void;
  nextTask(): Promise<void>;
}

class FrameTestRunner extends vitest.TestRunner {
  readonly #host: VitestHost;

  constructor(host: VitestHost) {
    super(workerState.config);
    this.#host = host;
    // The inherited one needs OpenTelemetry. Without any, Vitest traces nothing.
    Reflect.deleteProperty(this, 'trace');
  }

  override importFile(path: string): Promise<unknown> {
    return this.#host.importFile(path);
  }

  override extendTaskContext(context: vitest.TestContext): vitest.TestContext {
    this.#host.onDeclared(context.task);
    return super.extendTaskContext(context);
  }

  // Each test, and its clean-up, starts in a new task. So the time limit applies to one test at a
  // time, and the page can handle input between them.
  override async onBeforeRunTask(test: vitest.RunnerTask): Promise<void> {
    await this.#host.nextTask();
    return super.onBeforeRunTask(test);
  }

  onTaskFinished(): Promise<void> {
    return this.#host.nextTask();
  }
}

export async function runWithVitest(
  path: string,
  host: VitestHost,
): Promise<vitest.RunnerTestFile[]> {
  Object.assign(workerState, { filepath: path, metaEnv: host.metaEnv });
  const { setTimeout, clearTimeout } = globalThis;
  // Vitest keeps the timers that it finds here for its own time limits.
  Object.assign(globalThis, host.timers);
  await setupCommonEnv(workerState.config);
  Object.assign(globalThis, { setTimeout, clearTimeout });

  vitest.expect.extend({
    toMatchSnapshot: noSnapshotFiles,
    toMatchFileSnapshot: noSnapshotFiles,
    toThrowErrorMatchingSnapshot: noSnapshotFiles,
  });
  return startTests([path], new FrameTestRunner(host));
}
