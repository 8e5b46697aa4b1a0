import { build } from 'esbuild';
import { scriptCompilerName, styleCompilerName } from '../protocol/vendor-manifest.ts';
import { leanSucrase } from './lean-sucrase.ts';
import { bundleOptions, namedAsset, type Bundle } from './vendor-bundles.ts';

async function bundleCompiler(name: string, entry: string): Promise<Bundle> {
  const { outputFiles } = await build({
    ...bundleOptions,
    entryPoints: [`./src/playground/frame/compiler/${entry}`],
    format: 'cjs',
    plugins: [leanSucrase],
    // PostCSS reads its settings there.
    define: { ...bundleOptions.define, 'process.env': '{}' },
  });
  return { name, ...namedAsset(name, outputFiles[0]?.text ?? ''), requires: [], lasting: true };
}

/** The parts of the runner that a first preview can do without. */
export function bundleCompilers(): Promise<[scripts: Bundle, styles: Bundle]> {
  return Promise.all([
    bundleCompiler(scriptCompilerName, 'compile-script.ts'),
    bundleCompiler(styleCompilerName, 'styles/index.ts'),
  ]);
}
