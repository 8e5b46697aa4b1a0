import ts from 'typescript';
import type { Files } from '../../shared/example.ts';
import { packageEntry, packageGroups } from '../../shared/packages.ts';
import { compilerOptions } from '../protocol/compiler-options.ts';
import type { Aliases, FileChanges, Queries } from '../protocol/worker-api.ts';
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
    const own = new Map<string, { text: string; version: number }>();
    let version = 0;
    const read = (path: string): string | undefined => own.get(path)?.text ?? shared.get(path);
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
          [...Object.keys(environment), ...own.keys()].filter((path) =>
            /\.(tsx?|json)$/.test(path),
          ),
        getScriptVersion: (path) => String(own.get(path)?.version ?? 0),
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
      update(changes) {
        for (const [path, text] of Object.entries(changes)) {
          version++;
          if (text === null) own.delete(root + path);
          else own.set(root + path, { text, version });
        }
      },
      close: () => service.dispose(),
    };
  };
}
