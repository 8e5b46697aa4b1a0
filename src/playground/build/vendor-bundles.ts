import { basename } from 'node:path';
import { build, transform, type BuildOptions, type Plugin } from 'esbuild';
import { minifySync } from 'vite';
import { insertGuards } from '../frame/compiler/insert-guards.ts';
import {
  scriptCompilerName,
  styleCompilerName,
  type VendorModule,
} from '../protocol/vendor-manifest.ts';
import {
  inspectorName,
  libraryNames,
  reactNames,
  recordRequestsName,
} from '../protocol/vendor-names.ts';
import { leanSucrase, reactPatches, withoutVite } from './patches.ts';
import { testConfig } from './test-config.ts';

/** A vendor module, as CommonJS text. */
export type Bundle = Omit<VendorModule, 'file'> & { name: string; text: string };

export const slug = (name: string): string => name.replace(/\W+/g, '-').replace(/^-/, '');

/** Vite's minifier also drops the functions that a patch leaves unused, which esbuild keeps. */
const minify = (code: string): string => minifySync('bundle.cjs', code).code;

export const bundleOptions = {
  bundle: true,
  minify: true,
  write: false,
  metafile: true,
  target: 'es2022',
  logLevel: 'silent',
  // As under a dev server. React Refresh needs React's development build from the first run on.
  define: { 'process.env.NODE_ENV': '"development"', TEST_CONFIG: JSON.stringify(testConfig) },
  // Its `paths` point the runtime's entries at their source.
  tsconfig: 'tsconfig.json',
} as const satisfies BuildOptions;

const sharedReact: Plugin = {
  name: 'shared-react',
  setup(plugin) {
    plugin.onResolve({ filter: /^react/ }, ({ path, kind }) =>
      kind !== 'entry-point' && reactNames.includes(path) ? { path, external: true } : undefined,
    );
  },
};

/** A module that serves every run, and has no guards. */
async function bundleLasting(name: string, entry: string, options: BuildOptions): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    ...bundleOptions,
    ...options,
    define: { ...bundleOptions.define, ...options.define },
    entryPoints: [entry],
    format: 'cjs',
  });
  const imports = Object.values(metafile?.outputs ?? {}).flatMap((output) => output.imports);
  const requires = reactNames.filter((each) => imports.some(({ path }) => path === each));
  return { name, text: outputFiles?.[0]?.text ?? '', requires, lasting: true };
}

async function bundleReact(name: string): Promise<Bundle> {
  const bundle = await bundleLasting(name, name, { plugins: [sharedReact, ...reactPatches] });
  return { ...bundle, text: minify(bundle.text) };
}

const ownEntries: Record<string, string> = {
  [inspectorName]: './src/playground/frame/inspector/index.ts',
  [recordRequestsName]: './packages/runtime/src/devtools/requests/record-requests.ts',
};

/** One build with splitting, so that libraries share one copy of RxJS and of the runtime. */
async function bundleLibraries(): Promise<Bundle[]> {
  const names = [...libraryNames, ...Object.keys(ownEntries)];
  const { outputFiles, metafile } = await build({
    ...bundleOptions,
    entryPoints: names.map((name) => ({ in: ownEntries[name] ?? name, out: slug(name) })),
    format: 'esm',
    splitting: true,
    outdir: 'vendor',
    loader: { '.css': 'text' },
    plugins: [sharedReact],
    // micromark's browser build of this needs `document` as it loads, which a test may not have.
    alias: {
      'decode-named-character-reference':
        './node_modules/decode-named-character-reference/index.js',
    },
  });
  return Promise.all(
    outputFiles.map(async ({ path, text }) => {
      const file = basename(path);
      const name = names.find((each) => `${slug(each)}.js` === file) ?? `./${file}`;
      const { code } = await transform(text, { format: 'cjs', logLevel: 'silent' });
      const requires = (metafile.outputs[`vendor/${file}`]?.imports ?? [])
        .filter(({ kind }) => kind === 'import-statement')
        .map(({ path, external }) => (external ? path : `./${basename(path)}`));
      return { name, text: insertGuards(minify(code)), requires: [...new Set(requires)] };
    }),
  );
}

/** The libraries, and the parts of the runner that a first preview can do without. */
export async function bundleVendor(): Promise<Bundle[]> {
  const frame = './src/playground/frame';
  const bundles = await Promise.all([
    bundleLibraries(),
    ...reactNames.map(bundleReact),
    bundleLasting(scriptCompilerName, `${frame}/compiler/compile-script.ts`, {
      plugins: [leanSucrase],
    }),
    bundleLasting(styleCompilerName, `${frame}/compiler/styles/index.ts`, {
      // PostCSS reads its settings there.
      define: { 'process.env': '{}' },
    }),
    // Without guards, it can still report a test that they have stopped.
    bundleLasting('vitest', `${frame}/tests/vitest.ts`, {
      plugins: [withoutVite],
      // Where a test has no `window`, Vitest would think it is in a terminal, and colour its diffs.
      define: { window: 'globalThis' },
      // Vitest looks for its own functions' names in stack traces.
      minify: false,
      minifyWhitespace: true,
    }),
  ]);
  return bundles.flat();
}
