import { build } from 'esbuild';
import { leanLint } from './patches.ts';

/** The entry of each worker, by its file name on the site. */
export const workerEntries = {
  worker: './src/playground/worker/main.ts',
  formatter: './src/playground/worker/formatter.ts',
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
    plugins: leanLint,
    alias: { 'node:path': 'path-browserify', esquery: 'esquery/dist/esquery.min.js' },
    define: { 'process.env': '{}' },
  });
  return outputFiles.map(({ text }) => text).join('');
}
