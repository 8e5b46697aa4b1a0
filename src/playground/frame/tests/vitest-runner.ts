import * as vitest from 'vitest';
import { setSafeTimers, startTests } from 'vitest/internal/browser';
import { createConfig, noSnapshotFiles, workerState } from './worker-state.ts';

/** What the frame's runner lends to Vitest for one test file. */
export interface VitestHost {
  /** Timers that neither a test nor the end of a run can cancel. */
  timers: Pick<typeof globalThis, 'setTimeout' | 'clearTimeout'>;
  metaEnv: object;
  importFile(path: string): Promise<unknown>;
  /** Called while `test()` runs, so the stack names the line that declares the test. */
  onDeclared(test: vitest.RunnerTask): void;
  nextTask(): Promise<void>;
  isCancelled(): boolean;
}

type Config = ConstructorParameters<typeof vitest.TestRunner>[0];

// The starters set `globals: true`, and Testing Library finds its hooks there.
const globalNames = [
  ...['describe', 'suite', 'test', 'it', 'expect', 'expectTypeOf', 'assert', 'vi'],
  ...['beforeAll', 'afterAll', 'beforeEach', 'afterEach', 'onTestFinished', 'onTestFailed'],
];

class FrameTestRunner extends vitest.TestRunner {
  readonly #host: VitestHost;

  constructor(host: VitestHost) {
    super(workerState.config as Config);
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
    if (this.#host.isCancelled()) this.cancel('keyboard-input');
    return super.onBeforeRunTask(test);
  }

  onTaskFinished(): Promise<void> {
    return this.#host.nextTask();
  }
}

function prepareGlobals({ timers }: VitestHost): void {
  const { setTimeout, clearTimeout } = globalThis;
  Object.assign(globalThis, timers);
  setSafeTimers();
  Object.assign(globalThis, { setTimeout, clearTimeout });

  for (const name of globalNames) Reflect.set(globalThis, name, Reflect.get(vitest, name));
  vitest.expect.extend({
    toMatchSnapshot: noSnapshotFiles,
    toMatchFileSnapshot: noSnapshotFiles,
    toThrowErrorMatchingSnapshot: noSnapshotFiles,
  });
}

/** Runs one test file, and then undoes what its tests did to the frame's globals. */
export async function runWithVitest(
  path: string,
  host: VitestHost,
): Promise<vitest.RunnerTestFile[]> {
  Object.assign(workerState, { config: createConfig(), filepath: path, metaEnv: host.metaEnv });
  prepareGlobals(host);
  const { setTimeout, setInterval, clearTimeout, clearInterval, Date } = globalThis;
  const { now } = Date;
  const { timeout } = AbortSignal;
  try {
    return await startTests([path], new FrameTestRunner(host));
  } finally {
    vitest.vi.useRealTimers().restoreAllMocks().unstubAllGlobals().unstubAllEnvs();
    // An exploreBloc that a guard stopped could not put these back itself.
    Object.assign(globalThis, { setTimeout, setInterval, clearTimeout, clearInterval, Date });
    Date.now = now;
    AbortSignal.timeout = timeout;
    Reflect.deleteProperty(performance, 'now');
  }
}
