import { createHash } from 'node:crypto';
import { build } from 'esbuild';
import { listExampleIds, readExample } from '../../build/catalog/examples/index.ts';
import { guardNames } from '../frame/compiler/insert-guards.ts';
import { withRequired, type VendorManifest } from '../protocol/vendor-manifest.ts';
import { alwaysNeeded } from '../protocol/vendor-names.ts';
import { precompile } from './precompile.ts';
import { bundleOptions, bundleVendor, slug, type Bundle } from './vendor-bundles.ts';

/** A file that the page downloads and posts to the frame. Its name changes with its text. */
interface Asset {
  file: string;
  text: string;
}

interface SandboxAssets {
  /** The runner's file name. */
  runner: string;
  assets: Asset[];
  manifest: VendorManifest;
}

function namedAsset(name: string, text: string): Asset {
  const hash = createHash('sha256').update(text).digest('hex').slice(0, 10);
  return { file: `${slug(name)}-${hash}.js`, text };
}

const toFactory = ({ name, text }: Bundle): string =>
  `${JSON.stringify(name)}(require,module,exports,${guardNames}){${text}\n}`;

async function buildAssets(): Promise<SandboxAssets> {
  const vendor = await bundleVendor();
  const examples = listExampleIds().map((id) => readExample(id));
  const bundles = [...vendor, ...(await precompile(examples, vendor))];

  // What every example needs shares one file, because each request costs a round trip.
  const byName = Object.fromEntries(bundles.map((bundle) => [bundle.name, bundle]));
  const core = withRequired(
    [...alwaysNeeded, '@de-comp/runtime', '@de-comp/runtime/react'],
    byName,
  );
  const groups: Record<string, Bundle[]> = {};
  for (const each of bundles) (groups[core.has(each.name) ? 'core' : each.name] ??= []).push(each);
  const manifest: VendorManifest = {};
  const assets = Object.entries(groups).map(([group, members]) => {
    const label = group.replace(/\/src\/.*|\.js$/, '');
    const asset = namedAsset(label, `{${members.map(toFactory).join()}}`);
    for (const { name, requires, lasting } of members) {
      manifest[name] = { file: asset.file, requires, lasting };
    }
    return asset;
  });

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
