import { build } from 'esbuild';
import type { VendorManifest } from '../protocol/vendor-manifest.ts';
import { leanSucrase } from './lean-sucrase.ts';
import { bundleOptions, bundleVendor, namedAsset, type Asset } from './vendor-bundles.ts';

export interface SandboxAssets {
  /** The runner's file name. */
  runner: string;
  assets: Asset[];
  manifest: VendorManifest;
}

async function buildAssets(): Promise<SandboxAssets> {
  const { assets, manifest } = await bundleVendor();
  const { outputFiles } = await build({
    ...bundleOptions,
    entryPoints: ['./src/playground/frame/main.ts'],
    format: 'iife',
    plugins: [leanSucrase],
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
