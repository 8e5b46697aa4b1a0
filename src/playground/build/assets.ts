import { build } from 'esbuild';
import { listExampleIds, readExample } from '../../build/catalog/examples/index.ts';
import type { VendorManifest } from '../protocol/vendor-manifest.ts';
import { bundleCompilers } from './compiler-bundles.ts';
import { precompile } from './precompile.ts';
import { bundleOptions, bundleVendor, namedAsset, type Asset } from './vendor-bundles.ts';

export interface SandboxAssets {
  /** The runner's file name. */
  runner: string;
  assets: Asset[];
  manifest: VendorManifest;
}

async function buildAssets(): Promise<SandboxAssets> {
  const [libraries, compilers] = await Promise.all([bundleVendor(), bundleCompilers()]);
  const examples = listExampleIds().map((id) => readExample(id));
  const assets = [...libraries, ...compilers, ...(await precompile(examples, compilers[0]))];
  const manifest: VendorManifest = Object.fromEntries(
    assets.map(({ name, file, requires, lasting }) => [name, { file, requires, lasting }]),
  );
  const { outputFiles } = await build({
    ...bundleOptions,
    entryPoints: ['./src/playground/frame/main.ts'],
    format: 'iife',
    define: { ...bundleOptions.define, VENDOR_MANIFEST: JSON.stringify(manifest) },
  });
  const runner = namedAsset('runner', outputFiles[0]?.text ?? '');
  return { runner: runner.file, assets: [runner, ...assets], manifest };
}

let built: Promise<SandboxAssets> | undefined;

/** The runner and the vendor modules, built once for all pages. */
export function sandboxAssets(): Promise<SandboxAssets> {
  return (built ??= buildAssets());
}
