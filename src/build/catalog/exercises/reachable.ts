import type { ExamplePackage, Files } from '../../../shared/example.ts';
import { importedSpecifiers } from '../../../shared/imports.ts';
import { resolveImport } from '../../../playground/protocol/resolve.ts';

/** The files that one file imports, by specifier. Libraries are left out. */
export function importedFiles(
  file: string,
  files: Files,
  packages: readonly ExamplePackage[],
): Map<string, string> {
  const targets = new Map<string, string>();
  for (const specifier of importedSpecifiers(files[file] ?? '')) {
    const isOurs =
      specifier.startsWith('.') || packages.some(({ exports }) => specifier in exports);
    if (!isOurs) continue;
    const target = resolveImport(specifier, file, { entry: file, files, packages }, []);
    if ('file' in target) targets.set(specifier, target.file);
  }
  return targets;
}

/** Those of `roots` that exist, and all that they import, directly or not. */
export function reachable(
  roots: readonly string[],
  files: Files,
  packages: readonly ExamplePackage[],
): Files {
  const found = new Set(roots.filter((path) => path in files));
  // A Set's iterator also visits what is added on the way.
  for (const file of found) {
    for (const target of importedFiles(file, files, packages).values()) found.add(target);
  }
  return Object.fromEntries(Object.entries(files).filter(([path]) => found.has(path)));
}
