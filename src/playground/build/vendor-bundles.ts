import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { build, transform, type BuildOptions, type Plugin } from 'esbuild';
import { insertGuards } from '../frame/compiler/insert-guards.ts';
import {
  inspectorName,
  libraryNames,
  reactNames,
  recordRequestsName,
} from '../protocol/vendor-names.ts';
import type { VendorModule } from '../protocol/vendor-manifest.ts';
import { noOwnerStacks } from './no-owner-stacks.ts';
import { reportRenderErrors } from './report-render-errors.ts';
import { testConfig } from './test-config.ts';

/** A file that the page downloads and posts to the frame. Its name changes with its text. */
export interface Asset {
  file: string;
  text: string;
}

export type Bundle = Asset & VendorModule & { name: string };

export function namedAsset(name: string, text: string): Asset {
  const hash = createHash('sha256').update(text).digest('hex').slice(0, 10);
  return { file: `${slug(name)}-${hash}.js`, text };
}

function slug(name: string): string {
  return name.replace(/\W+/g, '-').replace(/^-/, '');
}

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

async function bundleReact(name: string): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    ...bundleOptions,
    entryPoints: [name],
    format: 'cjs',
    plugins: [sharedReact, noOwnerStacks, reportRenderErrors],
  });
  const imports = Object.values(metafile.outputs).flatMap((output) => output.imports);
  return {
    name,
    ...namedAsset(name, outputFiles[0]?.text ?? ''),
    requires: [...new Set(imports.map(({ path }) => path))],
    lasting: true,
  };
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
    entryPoints: names.map((name) => ({
      in: ownEntries[name] ?? name,
      out: slug(name),
    })),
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
      const { code } = await transform(text, { format: 'cjs', minify: true, logLevel: 'silent' });
      const requires = (metafile.outputs[`vendor/${file}`]?.imports ?? [])
        .filter(({ kind }) => kind === 'import-statement')
        .map(({ path, external }) => (external ? path : `./${basename(path)}`));
      return {
        name,
        ...namedAsset(basename(file, '.js'), insertGuards(code)),
        requires: [...new Set(requires)],
      };
    }),
  );
}

/** Vitest imports one class from Vite, which it needs only in Node. */
const withoutVite: Plugin = {
  name: 'without-vite',
  setup(plugin) {
    plugin.onResolve({ filter: /^vite\/module-runner$/ }, ({ path }) => ({
      path,
      namespace: 'stub',
    }));
    plugin.onLoad({ filter: /./, namespace: 'stub' }, () => ({
      contents: 'export class EvaluatedModules {}',
    }));
  },
};

/** It has no guards, so that it can still report a test that they have stopped. */
async function bundleVitest(): Promise<Bundle> {
  const { outputFiles } = await build({
    ...bundleOptions,
    entryPoints: ['./src/playground/frame/tests/vitest.ts'],
    format: 'cjs',
    plugins: [withoutVite],
    // Where a test has no `window`, Vitest would think it is in a terminal, and colour its diffs.
    define: { ...bundleOptions.define, window: 'globalThis' },
    // Vitest looks for its own functions' names in stack traces.
    minify: false,
    minifyWhitespace: true,
  });
  const asset = namedAsset('vitest', outputFiles[0]?.text ?? '');
  return { name: 'vitest', ...asset, requires: [], lasting: true };
}

/** Every library, as CommonJS text. */
export async function bundleVendor(): Promise<Bundle[]> {
  const [libraries, ...others] = await Promise.all([
    bundleLibraries(),
    bundleVitest(),
    ...reactNames.map(bundleReact),
  ]);
  return [...libraries, ...others];
}
