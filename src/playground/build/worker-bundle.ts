import { build, type Plugin } from 'esbuild';

/** The entry of each worker, by its file name on the site. */
export const workerEntries = {
  worker: './src/playground/worker/main.ts',
  formatter: './src/playground/worker/formatter.ts',
};

/** ESLint imports these, but the boundary rules use none of them. They are half of its size. */
const unusedByLint: Plugin = {
  name: 'unused-by-lint',
  setup(bundler) {
    bundler.onLoad({ filter: /eslint[\\/]lib[\\/]rules[\\/]index\.js$/ }, () => ({
      contents: 'module.exports = new Map();',
    }));
    bundler.onLoad({ filter: /scope-manager[\\/]dist[\\/]lib[\\/]index\.js$/ }, () => ({
      contents: 'exports.lib = new Map();',
    }));
    bundler.onResolve({ filter: /^node:fs$/ }, ({ path }) => ({ path, namespace: 'empty' }));
    bundler.onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: '' }));
  },
};

/** A worker with its libraries, as one classic script. Vite takes far longer to bundle them. */
export async function bundleWorker(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    target: 'es2022',
    logLevel: 'error',
    plugins: [unusedByLint],
    alias: { 'node:path': 'path-browserify', esquery: 'esquery/dist/esquery.min.js' },
    define: { 'process.env': '{}' },
  });
  return outputFiles.map(({ text }) => text).join('');
}
