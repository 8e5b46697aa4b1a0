import ts from 'typescript';
import type { Files } from '../../shared/example.ts';
import { packageEntry, packageGroups } from '../../shared/packages.ts';
import { compilerOptions } from '../protocol/compiler-options.ts';
import type { Aliases, FileChanges, Queries } from '../protocol/worker-api.ts';
import { createLinter } from './lint.ts';
import { createQueries } from './queries.ts';

export interface Project extends Queries {
  update(changes: FileChanges): void;
  close(): void;
}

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

    return {
      ...createQueries(service, root),
      lint: createLinter(() => files),
      update(changes) {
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
      },
      close: () => service.dispose(),
    };
  };
}
