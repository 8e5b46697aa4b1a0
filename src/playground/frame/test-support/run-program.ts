import { createRequire } from 'node:module';
import type { Program } from '../../protocol/messages.ts';
import { scriptCompilerName, styleCompilerName } from '../../protocol/vendor-manifest.ts';
import { emit } from '../../worker/emit.ts';
import * as scriptCompiler from '../compiler/compile-script.ts';
import * as styleCompiler from '../compiler/styles/index.ts';
import type { CompilerHost } from '../modules/file-compiler.ts';
import { instantiate, type Instances } from '../modules/instantiate.ts';
import { Linker } from '../modules/link.ts';
import type { ModuleHost } from '../modules/module-instance.ts';

const folder = 'apps/a/src/';

/** The entry is the file called `main`. */
export function programOf(files: Record<string, string>): Program {
  const entries = Object.entries(files).map(([name, text]) => [folder + name, text]);
  const entry = folder + ('main.tsx' in files ? 'main.tsx' : 'main.ts');
  return { files: Object.fromEntries(entries), entry, packages: [] };
}

export const nodeHost: CompilerHost = {
  vendorNames: ['react', 'react/jsx-runtime', 'react-dom/server'],
  emit: async (path, source) => emit(path, source),
  define: async (code) => new Function(`return ${code}`)(),
  loadVendor: async (name) =>
    ({ [scriptCompilerName]: scriptCompiler, [styleCompilerName]: styleCompiler })[name],
};

/** Runs a program as the frame does, but with no document. */
export async function runProgram(
  files: Record<string, string>,
  overrides: Partial<ModuleHost & CompilerHost> = {},
) {
  const program = programOf(files);
  const linker = new Linker({ ...nodeHost, ...overrides });
  const instances: Instances = new Map();

  async function load(id: string) {
    const { roots, warning } = await instantiate(
      instances,
      await linker.link(program, id),
      [id],
      host,
    );
    await roots[0]?.evaluate();
    return { exports: roots[0]?.namespace ?? {}, warning };
  }
  const host: ModuleHost = {
    guards: { loop() {}, call() {}, library() {} },
    requireVendor: createRequire(import.meta.url),
    importDynamically: async (specifier, { id }) =>
      (await load(linker.resolve(program, specifier, { file: id }))).exports,
    onEvaluated() {},
    ...overrides,
  };
  return { ...(await load(program.entry)), instances, linker, host };
}
