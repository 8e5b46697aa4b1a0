import type { Example } from '../../shared/example.ts';
import { resolveImport } from '../protocol/resolve.ts';
import {
  precompiledName,
  scriptCompilerName,
  withRequired,
  type VendorManifest,
} from '../protocol/vendor-manifest.ts';
import { alwaysNeeded, vendorFor, vendorNames } from '../protocol/vendor-names.ts';
import { withBase } from '../../shared/base.ts';
import { fingerprint } from '../../shared/changes.ts';

/** Where an example's JSON is served. The query changes with its files, so no cache goes stale. */
export function exampleAddress({ id, files, release }: Example): string {
  const folder = release ? 'releases/removed' : 'examples';
  return withBase(`/playground/${folder}/${id}.json?v=${fingerprint(files)}`);
}

/** An import or re-export that is not of types alone: its names, if it lists any, and its specifier. */
const valueImport =
  /^(?:@?import|export) (?!type )(?:(?:\{([^}]*)\}|[^;'"=]*) from )?['"]([^'"]+)['"]/gm;

/** The vendor files that an example's first run will ask for, so that the page can fetch them early. */
export function firstDownloads(example: Example, manifest: VendorManifest): string[] {
  const files = new Set([example.entry]);
  const compiled = precompiledName(example.entry);
  const libraries = new Set([
    ...alwaysNeeded,
    compiled in manifest ? compiled : scriptCompilerName,
  ]);
  for (const path of files) {
    for (const [, names = '', specifier = ''] of example.files[path]?.matchAll(valueImport) ?? []) {
      try {
        const target = resolveImport(specifier, path, example, vendorNames);
        if ('file' in target) files.add(target.file);
        else libraries.add(vendorFor(target.vendor, names.match(/\w+/g) ?? []));
      } catch {
        // An exercise may import a file that the reader has yet to write.
      }
    }
  }
  const all = [...withRequired(libraries, manifest)];
  return [...new Set(all.flatMap((name) => manifest[name]?.file ?? []))];
}

/**
 * The vendor files that are worth a preload in the HTML. With more of them, the page's own scripts
 * would wait for one of the six connections of HTTP/1.1.
 */
export function largestDownloads({ entry }: Example, manifest: VendorManifest): string[] {
  return [precompiledName(entry), 'react-dom/client'].flatMap((name) => manifest[name]?.file ?? []);
}
