// There is no device here. The runtime is compiled by React Native's Babel preset, and runs in a
// context that has only the globals of React Native 0.86.
import { globSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { useFixture } from './support/fixture.ts';

const project = useFixture('react-native');
const fromProject = createRequire(join(project, 'package.json'));

function compile(filename: string): string {
  return fromProject('@babel/core').transformSync(readFileSync(filename, 'utf8'), {
    filename,
    cwd: project,
    // The bundler takes care of modules, as Metro does.
    presets: [['module:@react-native/babel-preset', { disableImportExportTransform: true }]],
  }).code;
}

test('the preset compiles every file of the runtime', () => {
  const files = globSync('node_modules/@de-comp/runtime/dist/**/*.js', { cwd: project });
  expect(files.length).toBeGreaterThan(20);
  for (const file of files) expect(() => compile(join(project, file)), file).not.toThrow();
});

test('a bloc restarts, renders, persists and closes with its globals', async () => {
  const { outputFiles } = await build({
    entryPoints: [join(project, 'app.js')],
    bundle: true,
    write: false,
    globalName: 'app',
    plugins: [
      {
        name: 'babel',
        setup: ({ onLoad }) =>
          onLoad({ filter: /@de-comp|app\.js$/ }, ({ path }) => ({ contents: compile(path) })),
      },
    ],
  });
  const errors: unknown[] = [];
  const context = createContext({
    ...{ setTimeout, clearTimeout, setInterval, clearInterval, setImmediate, queueMicrotask },
    // React Native's own polyfill: it has no AbortSignal.abort, `reason` or `throwIfAborted`.
    AbortController: fromProject('abort-controller').AbortController,
    AbortSignal: fromProject('abort-controller').AbortSignal,
    performance: { now: () => performance.now() },
    console: { ...console, error: (...parts: unknown[]) => errors.push(parts) },
    navigator: { product: 'ReactNative' },
    IS_REACT_ACT_ENVIRONMENT: true,
    IS_REACT_NATIVE_TEST_ENVIRONMENT: true,
    // React's `act` takes its macrotask from here.
    MessageChannel,
  });
  const result = await runInContext(
    `globalThis.window = globalThis.global = globalThis.self = globalThis;
     const FullSymbol = Symbol;
     globalThis.Symbol = (description) => FullSymbol(description);
     for (const name of Object.getOwnPropertyNames(FullSymbol)) {
       if (!/dispose|^name$|^length$/i.test(name)) Symbol[name] = FullSymbol[name];
     }
     ${outputFiles[0]!.text}
     app.run().then(JSON.stringify)`,
    context,
  );

  expect(errors).toEqual([]);
  expect(JSON.parse(result)).toEqual({
    shown: ['ab'],
    aborted: [true, false],
    canUndo: true,
    isClosed: true,
    restored: { text: 'ab' },
    hasUndefinedMethod: false,
  });
});
