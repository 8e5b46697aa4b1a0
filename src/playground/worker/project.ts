import ts from 'typescript';
import { diffFiles, type Changes } from '../../shared/changes.ts';
import type { Files } from '../../shared/example.ts';
import { packageEntry, packageGroups } from '../../shared/packages.ts';
import { fileName } from '../../shared/paths.ts';
import { compilerOptions } from '../protocol/compiler-options.ts';
import { applyEdits } from '../protocol/edits.ts';
import {
  isTypeScript,
  type Aliases,
  type Project,
  type RenameResult,
} from '../protocol/worker-api.ts';
import { createLinter } from './lint.ts';
import { createQueries } from './queries.ts';

/** Files that every project has. */
const environment = {
  '/vite-env.d.ts': `import 'vite/client';`,
  // Completion offers these modules' exports before any file has imported them.
  '/suggested.ts': `import '@de-comp/runtime'; import '@de-comp/runtime/react'; import 'react'; import 'rxjs';`,
};

/** Resolves the packages that a reader adds, by the same rule as `packagesOf`. */
const readerAliases: Aliases = Object.fromEntries(
  packageGroups.map((group) => [`@${group}/*`, `${group}/*/${packageEntry}`]),
);

/** Makes the function that opens projects. They share the typings, which are parsed only once. */
export function createProjectOpener(typings: Files): (aliases: Aliases) => Project {
  const registry = ts.createDocumentRegistry(true, '/');
  const shared = new Map(Object.entries({ ...typings, ...environment }));
  let projectCount = 0;

  return (aliases) => {
    // The registry knows files by their path, so each project has a folder of its own.
    const root = `/example-${++projectCount}/`;
    const versions = new Map<string, number>();
    const files: Record<string, string> = {};
    let version = 0;
    const read = (path: string): string | undefined =>
      versions.has(path) ? files[path.slice(root.length)] : shared.get(path);
    const paths = Object.entries({ ...readerAliases, ...aliases }).map(([specifier, file]) => [
      specifier,
      [root + file],
    ]);
    const options = { ...compilerOptions, paths: Object.fromEntries(paths) };

    const service = ts.createLanguageService(
      {
        getCompilationSettings: () => options,
        getCurrentDirectory: () => '/',
        getDefaultLibFileName: () => '/node_modules/typescript/lib/lib.d.ts',
        getProjectVersion: () => String(version),
        getScriptFileNames: () =>
          [...Object.keys(environment), ...versions.keys()].filter((path) =>
            /\.(tsx?|json)$/.test(path),
          ),
        getScriptVersion: (path) => String(versions.get(path) ?? 0),
        getScriptSnapshot(path) {
          const text = read(path);
          return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
        },
        fileExists: (path) => read(path) !== undefined,
        readFile: read,
        useCaseSensitiveFileNames: () => true,
      },
      registry,
    );

    function update(changes: Changes): void {
      for (const [path, text] of Object.entries(changes)) {
        version++;
        if (text === null) {
          delete files[path];
          versions.delete(root + path);
        } else {
          files[path] = text;
          versions.set(root + path, version);
        }
      }
    }

    const queries = createQueries(service, root);

    /** Tries the edits, to find a clash that scopes do not show, as with a subclass or an export. */
    function rename(path: string, position: number, name: string): RenameResult {
      const result = queries.rename(path, position, name);
      if ('error' in result) return result;
      const before = { ...files };
      const after = applyEdits(before, result.edits);
      const paths = Object.keys(after).filter(
        (each) => isTypeScript(each) && after[each]?.includes(name),
      );
      const known = paths.map((each) => queries.diagnostics(each).length);
      update(diffFiles(before, after));
      try {
        for (const [index, each] of paths.entries()) {
          const found = queries.diagnostics(each);
          if (found.length <= (known[index] ?? 0)) continue;
          const clash = found.find(({ message }) => message.includes(name)) ?? found[0];
          return { error: `That would break ${fileName(each)}: ${clash?.message}` };
        }
        return result;
      } finally {
        update(diffFiles(after, before));
      }
    }

    return {
      ...queries,
      rename,
      update,
      lint: createLinter(() => files),
      close: () => service.dispose(),
    };
  };
}
