import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import type { Files } from '../../shared/example.ts';
import { vendorNames } from '../protocol/vendor-names.ts';
import { compilerOptions } from '../protocol/compiler-options.ts';

const runtimeName = '@de-comp/runtime';

/** Vitest's declarations mention these. They are large, and describe nothing that a browser has. */
const nodeOnly = /\/node_modules\/(@types\/(node|jsdom)|vite\/dist|jsdom|happy-dom|tinybench)\//;

/**
 * The declarations of all that an example may import, by their path in the worker. They are what
 * TypeScript reads to resolve those imports, so nothing has to be listed by hand.
 */
export function collectTypings(): Files {
  const root = process.cwd().replaceAll('\\', '/');
  const runtime = `${root}/packages/runtime`;
  const installedRuntime = `/node_modules/${runtimeName}`;
  const typings: Record<string, string> = {
    [`${installedRuntime}/package.json`]: readFileSync(`${runtime}/package.json`, 'utf8'),
  };

  const options: ts.CompilerOptions = {
    ...compilerOptions,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
    // A linked node_modules must keep its place below the root.
    preserveSymlinks: true,
    rootDir: `${runtime}/src`,
    outDir: `${installedRuntime}/dist`,
  };
  const importer = `${runtime}/src/libraries.d.ts`;
  // `vite/client` declares `import.meta.env`, CSS modules, `?raw` and `?inline`, as in a starter.
  const libraries = ['vite/client', ...vendorNames].filter((name) => !name.startsWith(runtimeName));
  const entries = vendorNames
    .filter((name) => name.startsWith(runtimeName))
    .map((name) => posix.join(runtime, 'src', name.slice(runtimeName.length), 'index.ts'));

  const host = ts.createCompilerHost(options);
  host.fileExists = (path) => !nodeOnly.test(path) && ts.sys.fileExists(path);
  host.readFile = (path) => {
    if (path === importer) return libraries.map((name) => `import '${name}';`).join('');
    const text = ts.sys.readFile(path);
    const start = path.indexOf('/node_modules/', path.startsWith(root) ? root.length : 0);
    if (text !== undefined && start >= 0) typings[path.slice(start)] = text;
    return text;
  };
  const { emitSkipped, diagnostics } = ts
    .createProgram([importer, ...entries], options, host)
    .emit(undefined, (path, text) => (typings[path] = text));
  if (emitSkipped) {
    throw new Error(`The runtime has no declarations:\n${ts.formatDiagnostics(diagnostics, host)}`);
  }
  return typings;
}
