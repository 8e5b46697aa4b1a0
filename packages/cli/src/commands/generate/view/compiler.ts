// Runs the project's own TypeScript on a component, and on files that are not written yet.
import { createRequire } from 'node:module';
import { join, posix } from 'node:path';
import type TS from 'typescript';
import { displayPath } from '../../../changes.ts';
import type { Files } from '../../../generator/files.ts';
import { UserError } from '../../../user-error.ts';
import { withSlashes } from '../../../workspace.ts';

export type TypeScript = typeof TS;

export interface Compilation {
  readonly ts: TypeScript;
  readonly program: TS.Program;
  readonly checker: TS.TypeChecker;
  /** The entry file of each of the project's own packages that is imported, by specifier. */
  readonly entries: ReadonlyMap<string, string>;
}

/** Compiles files, given by name, as if they were in the feature's folder. */
export type Compile = (files: Files) => Compilation;

interface Setting {
  /** The feature's folder. */
  readonly folder: string;
  /** The component's folder. */
  readonly component: string;
  /** The folder of each of the project's packages, by name. They need not be linked yet. */
  readonly packages: ReadonlyMap<string, string>;
  /** The files of packages that are about to be copied, by absolute path. */
  readonly pending: Files;
}

export function loadTypeScript(app: string, installCommand: string): TypeScript {
  const require = createRequire(join(app, 'package.json'));
  const reason = `"generate view" reads the component's contracts with the project's TypeScript`;
  try {
    require.resolve('typescript/package.json');
  } catch {
    throw new UserError(
      `${reason}, and none is installed. Add "typescript" to devDependencies if it is not there, and run "${installCommand}".`,
    );
  }
  const { version } = require('typescript/package.json') as { version: string };
  if (!/^[56]\./.test(version)) {
    throw new UserError(`${reason}. It needs version 5 or 6, and ${version} is installed.`);
  }
  return require('typescript') as TypeScript;
}

/** Of the project's settings only the import aliases matter. The rest would load more files. */
function compilerOptions(ts: TypeScript, component: string): TS.CompilerOptions {
  const config = ts.findConfigFile(component, ts.sys.fileExists);
  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic() {} };
  const own = config ? ts.getParsedCommandLineOfConfigFile(config, {}, host)?.options : undefined;
  return {
    paths: own?.paths,
    pathsBasePath: own?.pathsBasePath,
    baseUrl: own?.baseUrl,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    jsx: ts.JsxEmit.ReactJSX,
    lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
    types: [],
    strict: true,
    noUncheckedIndexedAccess: true,
    noUncheckedSideEffectImports: false,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    noEmit: true,
  };
}

/** An import without which a contract would be read wrongly. A stylesheet or a UI kit is not one. */
const isEssential = (specifier: string): boolean =>
  /^(@components\/|@de-comp\/runtime|rxjs$)/.test(specifier) ||
  /^\.(.*\/)?[^/.?]+(\.[jt]sx?)?$/.test(specifier);

export function createCompiler(ts: TypeScript, setting: Setting): Compile {
  const folder = withSlashes(setting.folder);
  const options = compilerOptions(ts, withSlashes(setting.component));
  const unwritten = new Map(
    Object.entries(setting.pending).map(([path, text]) => [withSlashes(path), text]),
  );
  const followLink = (path: string): string =>
    path.replace(/^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/, (link, name: string) =>
      withSlashes(setting.packages.get(name) ?? link),
    );
  const disk = {
    fileExists: (path: string) =>
      unwritten.has(followLink(path)) || ts.sys.fileExists(followLink(path)),
    readFile: (path: string) =>
      unwritten.get(followLink(path)) ?? ts.sys.readFile(followLink(path)),
    realpath: (path: string) => ts.sys.realpath!(followLink(path)),
  };

  const entries = new Map<string, string>();
  const cache = ts.createModuleResolutionCache(folder, (path) => path, options);
  function resolve(specifier: string, from: string): TS.ResolvedModuleWithFailedLookupLocations {
    // A megabyte of CSS property names, which React's types import.
    if (specifier === 'csstype') return { resolvedModule: undefined };
    const result = ts.resolveModuleName(specifier, from, options, disk, cache);
    const file = result.resolvedModule?.resolvedFileName;
    const isOwn = (path: string): boolean => !path.includes('/node_modules/');
    if (!file && isOwn(from) && !unwritten.has(from) && isEssential(specifier)) {
      const advice = specifier.startsWith('.') ? 'Fix that' : "Install the project's dependencies";
      throw new UserError(
        `${displayPath(from)} imports "${specifier}", which cannot be found. ${advice}, then try again.`,
      );
    }
    const packageName = /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? '';
    if (file && setting.packages.has(packageName)) entries.set(specifier, file);
    return result;
  }

  const parsed = new Map<string, TS.SourceFile>();
  const host: TS.CompilerHost = {
    ...ts.createCompilerHost(options),
    ...disk,
    // Undefined before TypeScript 5.3, which then parses the comments.
    jsDocParsingMode: ts.JSDocParsingMode?.ParseNone,
    getSourceFile(path, version) {
      const known = parsed.get(path);
      const text = unwritten.get(path) ?? known?.text ?? disk.readFile(path);
      if (text === undefined || known?.text === text) return known;
      parsed.set(path, ts.createSourceFile(path, text, version));
      return parsed.get(path);
    },
    resolveModuleNameLiterals: (literals, from) => literals.map(({ text }) => resolve(text, from)),
  };

  return (files) => {
    const roots = Object.entries(files).map(([name, text]) => {
      unwritten.set(posix.join(folder, name), text);
      return posix.join(folder, name);
    });
    const program = ts.createProgram(roots, options, host);
    for (const file of program.getSourceFiles()) {
      const [error] = file.isDeclarationFile ? [] : program.getSyntacticDiagnostics(file);
      if (!error) continue;
      const line = file.getLineAndCharacterOfPosition(error.start).line + 1;
      const message = ts.flattenDiagnosticMessageText(error.messageText, ' ');
      throw new UserError(
        `${displayPath(file.fileName)} has a syntax error at line ${line}: ${message} Fix it, then try again.`,
      );
    }
    return { ts, program, checker: program.getTypeChecker(), entries };
  };
}
