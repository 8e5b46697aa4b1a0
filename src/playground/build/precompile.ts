import { compileFunction } from 'node:vm';
import { parse, type Token } from 'acorn';
import type { Example } from '../../shared/example.ts';
import type { compileScript } from '../frame/compiler/compile-script.ts';
import { precompiledKey, type Precompiled } from '../frame/modules/definition.ts';
import { precompiledName, scriptCompilerName } from '../protocol/vendor-manifest.ts';
import { isTypeScript } from '../protocol/worker-api.ts';
import type { Bundle } from './vendor-bundles.ts';

type Compile = typeof compileScript;

/** Leaves out comments and indentation, which are an eighth of the download. No line moves. */
function compact(code: string): string {
  const tokens: Token[] = [];
  const source = `(${code})`;
  parse(source, { ecmaVersion: 'latest', onToken: tokens });
  const parts = tokens.map(({ start, end }, index) => {
    const gap = source.slice(tokens[index - 1]?.end ?? 0, start);
    return (gap.replace(/[^\n]/g, '') || (gap && ' ')) + source.slice(start, end);
  });
  return parts.join('');
}

async function precompileExample(example: Example, compile: Compile): Promise<Bundle> {
  const { entry, packages } = example;
  const files = { ...example.files };
  const scripts: Precompiled['scripts'] = {};
  const readsText = Object.values(files).some((text) => text.includes('?raw'));
  for (const [path, text] of Object.entries(files).filter(([path]) => isTypeScript(path))) {
    // A file that Sucrase cannot take is left to the frame, which has TypeScript or shows the error.
    const script = await compile(path, text, async () => null).catch(() => undefined);
    if (!script) continue;
    const key = precompiledKey(path, text);
    scripts[key] = { ...script, code: compact(script.code) };
    if (!readsText) files[path] = key;
  }
  const text = `module.exports=${JSON.stringify({ scripts, files, packages } satisfies Precompiled)}`;
  return { name: precompiledName(entry), text, requires: [], lasting: true };
}

/** Compiles the examples, so that the frame can start one without its compiler or its source. */
export function precompile(examples: Example[], vendor: Bundle[]): Promise<Bundle[]> {
  // The frame's own bundle, because Node cannot load the modules of Sucrase's parser.
  const compiler = vendor.find(({ name }) => name === scriptCompilerName);
  const module = { exports: {} as { compileScript: Compile } };
  compileFunction(compiler?.text ?? '', ['module'])(module);
  return Promise.all(examples.map((each) => precompileExample(each, module.exports.compileScript)));
}
