import { resolveImport } from '../../../playground/protocol/resolve.ts';
import { vendorNames } from '../../../playground/protocol/vendor-names.ts';
import { isTestFile, type Example, type Files } from '../../../shared/example.ts';
import { importedSpecifiers } from '../../../shared/imports.ts';
import { examplesDirectory, readEditableFiles } from './disk.ts';

/** A test and the helpers that it imports, or nothing if one imports what a playground lacks. */
function filesForTest(test: string, example: Example, onDisk: Files): string[] {
  const program = { ...example, files: onDisk };
  const needed = new Set([test]);
  // A Set's iterator also visits what is added on the way.
  for (const path of needed) {
    const specifiers = path.endsWith('.json') ? [] : importedSpecifiers(onDisk[path] ?? '');
    for (const specifier of specifiers) {
      try {
        const target = resolveImport(specifier, path, program, vendorNames);
        if ('file' in target && !(target.file in example.files)) needed.add(target.file);
      } catch {
        return [];
      }
    }
  }
  return [...needed];
}

/** Adds the tests that can run in a browser. Those that need Node, say, are only in a download. */
export function withTests(example: Example, root = examplesDirectory): Example {
  const directories = [example, ...example.packages].map(({ directory }) => directory);
  const onDisk: Files = Object.assign(
    {},
    ...directories.map((directory) => readEditableFiles(directory, root)),
  );
  const added = Object.keys(onDisk)
    .filter(isTestFile)
    .flatMap((test) => filesForTest(test, example, onDisk))
    .map((path) => [path, onDisk[path]]);
  return { ...example, files: { ...example.files, ...Object.fromEntries(added) } };
}
