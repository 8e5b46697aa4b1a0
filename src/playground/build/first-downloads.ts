import type { Example } from '../../shared/example.ts';
import { importedSpecifiers } from '../../shared/imports.ts';
import { resolveImport } from '../protocol/resolve.ts';
import {
  precompiledName,
  scriptCompilerName,
  type VendorManifest,
} from '../protocol/vendor-manifest.ts';
import { alwaysNeeded, vendorNames } from '../protocol/vendor-names.ts';

/** The vendor files that an example's first run will ask for, so that the page can fetch them early. */
export function firstDownloads(example: Example, manifest: VendorManifest): string[] {
  // A Set's iterator also visits what is added on the way.
  const files = new Set([example.entry]);
  const compiled = precompiledName(example.entry);
  const libraries = new Set([
    ...alwaysNeeded,
    compiled in manifest ? compiled : scriptCompilerName,
  ]);
  for (const path of files) {
    for (const specifier of importedSpecifiers(example.files[path] ?? '')) {
      try {
        const target = resolveImport(specifier, path, example, vendorNames);
        if ('file' in target) files.add(target.file);
        else libraries.add(target.vendor);
      } catch {
        // An exercise may import a file that the reader has yet to write.
      }
    }
  }
  for (const name of libraries) manifest[name]?.requires.forEach((each) => libraries.add(each));
  return [...libraries].flatMap((name) => manifest[name]?.file ?? []);
}
