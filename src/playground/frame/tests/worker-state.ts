// Vitest expects its worker process to have set up this state before Vitest is imported.
// The shape is internal: tests/browser/playground/tests-tab.spec.ts fails if an upgrade changes it.
import type { SerializedConfig } from 'vitest';

/** The starters' settings: see `build/test-config.ts`. */
declare const TEST_CONFIG: object;

function unsupported(what: string, advice: string): never {
  throw new Error(`The playground has no ${what}. ${advice}, or download the project.`);
}

const noModuleMocks = (): never =>
  unsupported('module mocks', 'Pass in a fake, such as a repository made with vi.fn()');

export const noSnapshotFiles = (): never =>
  unsupported('snapshot files', 'Use toEqual or toMatchInlineSnapshot');

export const workerState = {
  config: {
    ...TEST_CONFIG,
    // What Vitest's own process adds before it hands the settings to a worker.
    root: '',
    setupFiles: [],
    tags: [],
    env: { DEV: true, PROD: false, MODE: 'test' },
    sequence: { hooks: 'stack' },
    expect: {},
    experimental: { importDurations: { limit: 0 } },
    snapshotOptions: {
      updateSnapshot: 'none',
      snapshotEnvironment: {
        resolvePath: (path: string) => `${path}.snap`,
        readSnapshotFile: () => null,
      },
    },
  } as unknown as SerializedConfig,
  filepath: '',
  ctx: { pool: 'vmThreads' },
  environment: { name: 'client' },
  durations: { fetch: 0 },
  providedContext: {},
  onCleanup() {},
  rpc: { snapshotSaved() {} },
  get evaluatedModules(): never {
    return unsupported('vi.resetModules', 'Use a test file for each case');
  },
};

Object.assign(globalThis, {
  __vitest_worker__: workerState,
  __vitest_mocker__: new Proxy({}, { get: noModuleMocks }),
});
