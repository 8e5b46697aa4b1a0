import { compileFunction } from 'node:vm';
import type { Example } from '../../shared/example.ts';
import type { compileScript } from '../frame/compiler/compile-script.ts';
import { precompiledKey, type Precompiled } from '../frame/modules/precompiled.ts';
import { precompiledName } from '../protocol/vendor-manifest.ts';
import { isTypeScript } from '../protocol/worker-api.ts';
import { namedAsset, type Bundle } from './vendor-bundles.ts';

type Compile = typeof compileScript;

async function precompileExample({ id, entry, files }: Example, compile: Compile): Promise<Bundle> {
  const scripts: Precompiled = {};
  for (const [path, text] of Object.entries(files).filter(([path]) => isTypeScript(path))) {
    // A file that Sucrase cannot take is left to the frame, which has TypeScript or shows the error.
    const script = await compile(path, text, async () => null).catch(() => undefined);
    if (script) scripts[precompiledKey(path, text)] = script;
  }
  const asset = namedAsset(`compiled-${id}`, `module.exports=${JSON.stringify(scripts)}`);
  return { name: precompiledName(entry), ...asset, requires: [], lasting: true };
}

/** Compiles the examples' scripts, so that the frame can start one before it has its compiler. */
export function precompile(examples: Example[], compiler: Bundle): Promise<Bundle[]> {
  // The frame's own bundle, because Node cannot load the modules of Sucrase's parser.
  const module = { exports: {} as { compileScript: Compile } };
  compileFunction(compiler.text, ['module'])(module);
  return Promise.all(examples.map((each) => precompileExample(each, module.exports.compileScript)));
}
