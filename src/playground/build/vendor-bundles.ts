import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { build, transform, type BuildOptions, type Plugin } from 'esbuild';
import { inspectorName, libraryNames, reactNames } from '../protocol/vendor-names.ts';
import type { VendorManifest, VendorModule } from '../protocol/vendor-manifest.ts';
import type { ReactBuild } from '../protocol/messages.ts';
import { noOwnerStacks } from './no-owner-stacks.ts';

/** A file that the page downloads and posts to the frame. Its name changes with its text. */
export interface Asset {
  file: string;
  text: string;
}

type Bundle = Asset & VendorModule & { name: string };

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

function environment(mode: ReactBuild): Record<string, string> {
  return { 'process.env.NODE_ENV': JSON.stringify(mode) };
}

async function bundleReact(name: string, mode: ReactBuild): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    ...bundleOptions,
    entryPoints: [name],
    format: 'cjs',
    define: environment(mode),
    plugins: [sharedReact, noOwnerStacks],
  });
  const imports = Object.values(metafile.outputs).flatMap((output) => output.imports);
  return {
    name,
    ...namedAsset(`${name}-${mode}`, outputFiles[0]?.text ?? ''),
    requires: [...new Set(imports.map(({ path }) => path))],
    lasting: true,
  };
}

/** One build with splitting, so that libraries share one copy of RxJS and of the runtime. */
async function bundleLibraries(): Promise<Bundle[]> {
  const names = [...libraryNames, inspectorName];
  const { outputFiles, metafile } = await build({
    ...bundleOptions,
    entryPoints: names.map((name) => ({
      in: name === inspectorName ? './src/playground/frame/inspector/index.ts' : name,
      out: slug(name),
    })),
    format: 'esm',
    splitting: true,
    outdir: 'vendor',
    loader: { '.css': 'text' },
    define: environment('development'),
    plugins: [sharedReact],
  });
  return Promise.all(
    outputFiles.map(async ({ path, text }) => {
      const file = basename(path);
      const name = names.find((each) => `${slug(each)}.js` === file) ?? `./${file}`;
      const { code } = await transform(text, { format: 'cjs', minify: true, logLevel: 'silent' });
      const requires = (metafile.outputs[`vendor/${file}`]?.imports ?? [])
        .filter(({ kind }) => kind === 'import-statement')
        .map(({ path, external }) => (external ? path : `./${basename(path)}`));
      return { name, ...namedAsset(basename(file, '.js'), code), requires: [...new Set(requires)] };
    }),
  );
}

/** Every library as CommonJS text, and the manifest by which the runner finds them. */
export async function bundleVendor(): Promise<{ assets: Asset[]; manifest: VendorManifest }> {
  const [libraries, production, development] = await Promise.all([
    bundleLibraries(),
    Promise.all(reactNames.map((name) => bundleReact(name, 'production'))),
    Promise.all(reactNames.map((name) => bundleReact(name, 'development'))),
  ]);
  const index = (react: Bundle[]): Record<string, VendorModule> =>
    Object.fromEntries(
      [...libraries, ...react].map(({ name, file, requires, lasting }) => [
        name,
        { file, requires, lasting },
      ]),
    );
  return {
    assets: [...libraries, ...production, ...development],
    manifest: { production: index(production), development: index(development) },
  };
}
