import { join } from 'node:path';
import ts from 'typescript';
import { compilerOptions } from '../../../../playground/protocol/compiler-options.ts';
import { isTypeScript } from '../../../../playground/protocol/worker-api.ts';
import type { ExamplePackage, Files } from '../../../../shared/example.ts';
import { importedFiles } from '../reachable.ts';

/** The files of a program that exists only in memory, such as a step's start. */
export interface Snapshot {
  name: string;
  files: Files;
  packages: readonly ExamplePackage[];
}

interface Module {
  label: string;
  text: string;
  /** The module behind each specifier that is no library. */
  imports: Map<string, string>;
}

const root = process.cwd().replaceAll('\\', '/');

/**
 * Every distinct module of the snapshots, by a made-up path. Two files are one module if their text
 * and all that they import are the same, so what a step leaves alone is checked once.
 */
function distinctModules(snapshots: readonly Snapshot[]): Map<string, Module> {
  const modules = new Map<string, Module>();
  const byContent = new Map<string, string>();

  for (const [index, { name, files, packages }] of snapshots.entries()) {
    const pathOf = new Map<string, string>();
    const addModule = (file: string): string => {
      if (pathOf.has(file)) return pathOf.get(file)!;
      const own = `${root}/snapshot-${index}/${file}`;
      // Set before following the imports, in case they are circular.
      pathOf.set(file, own);
      const targets = [...importedFiles(file, files, packages)].filter(
        ([, to]) => isTypeScript(to) || to.endsWith('.json'),
      );
      const imports = new Map(targets.map(([specifier, to]) => [specifier, addModule(to)]));
      const text = files[file]!;
      const content = JSON.stringify([file, text, ...imports]);
      if (!byContent.has(content)) {
        byContent.set(content, own);
        modules.set(own, { label: `${name}: ${file}`, text, imports });
      }
      pathOf.set(file, byContent.get(content)!);
      return pathOf.get(file)!;
    };
    Object.keys(files).filter(isTypeScript).forEach(addModule);
  }
  return modules;
}

/** Type-checks all snapshots in one program. Returns `name: file:line: message` for each error. */
export function typeErrors(snapshots: readonly Snapshot[]): string[] {
  const modules = distinctModules(snapshots);
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const options: ts.CompilerOptions = {
    ...compilerOptions,
    types: ['vite/client'],
    paths: config.compilerOptions.paths,
    pathsBasePath: root,
  };
  const cache = ts.createModuleResolutionCache(root, (path) => path, options);
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => modules.get(path)?.text ?? ts.sys.readFile(path);
  host.resolveModuleNameLiterals = (specifiers, importer) =>
    specifiers.map(({ text }) => {
      const path = modules.get(importer)?.imports.get(text);
      if (!path) return ts.resolveModuleName(text, importer, options, ts.sys, cache);
      const extension = path.slice(path.lastIndexOf('.'));
      return { resolvedModule: { resolvedFileName: path, extension } };
    });
  const program = ts.createProgram([...modules.keys()], options, host);

  return [...modules].flatMap(([path, { label }]) => {
    const source = program.getSourceFile(path)!;
    return [program.getSyntacticDiagnostics(source), program.getSemanticDiagnostics(source)]
      .flat()
      .map(({ start = 0, messageText }) => {
        const line = source.getLineAndCharacterOfPosition(start).line + 1;
        return `${label}:${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
      });
  });
}
