import { build } from 'esbuild';

/** The worker with TypeScript inside it, as one classic script. Vite takes far longer over this. */
export async function bundleWorker(): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: ['./src/playground/worker/main.ts'],
    bundle: true,
    minify: true,
    write: false,
    target: 'es2022',
    logLevel: 'error',
  });
  return outputFiles.map(({ text }) => text).join('');
}
