// Vitest expects its worker process to have set up this state before Vitest is imported.
// The shape is internal: tests/browser/playground/tests-tab.spec.ts fails if an upgrade changes it.

function unsupported(what: string, advice: string): never {
  throw new Error(`The playground has no ${what}. ${advice}, or download the project.`);
}

const noModuleMocks = (): never =>
  unsupported('module mocks', 'Pass in a fake, such as a repository made with vi.fn()');

export const noSnapshotFiles = (): never =>
  unsupported('snapshot files', 'Use toEqual or toMatchInlineSnapshot');

/** Vitest's defaults. A new object for each file, because `vi.setConfig` changes it. */
export function createConfig(): object {
  return {
    root: '',
    allowOnly: true,
    clearMocks: true,
    testTimeout: 5000,
    hookTimeout: 10_000,
    maxConcurrency: 5,
    taskTitleValueFormatTruncate: 40,
    setupFiles: [],
    tags: [],
    sequence: { hooks: 'stack' },
    expect: {},
    experimental: { importDurations: { limit: 0 } },
    fakeTimers: { loopLimit: 10_000, shouldClearNativeTimers: true },
    snapshotOptions: {
      updateSnapshot: 'none',
      snapshotEnvironment: {
        resolvePath: (path: string) => `${path}.snap`,
        readSnapshotFile: () => null,
      },
    },
  };
}

export const workerState = {
  config: createConfig(),
  filepath: '',
  ctx: { pool: 'vmThreads' },
  environment: { name: 'client' },
  durations: { fetch: 0 },
  providedContext: {},
  rpc: { snapshotSaved() {} },
  get evaluatedModules(): never {
    return unsupported('vi.resetModules', 'Use a test file for each case');
  },
};

Object.assign(globalThis, {
  __vitest_worker__: workerState,
  __vitest_mocker__: new Proxy({}, { get: noModuleMocks }),
});
