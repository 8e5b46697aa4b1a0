import { build, type BuildOptions } from 'esbuild';

/** A minified production bundle, as text. The runtime comes from its source, through tsconfig. */
export async function bundle(options: BuildOptions): Promise<string> {
  const { outputFiles } = await build({
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
    ...options,
  });
  return outputFiles![0]!.text;
}
