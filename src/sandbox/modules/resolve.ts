import { PlaygroundError } from '../problems.ts';
import type { Place, Program } from '../protocol.ts';

/** What an import means: a file of the program, or a vendor module. */
export type Target = { file: string } | { vendor: string };

const endings = ['', '.ts', '.tsx', '.json', '/index.ts', '/index.tsx'];

function joinPath(importer: string, specifier: string): string {
  const parts = importer.split('/').slice(0, -1);
  for (const part of specifier.split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

/** Resolves an import as a bundler would, or throws a problem that says what there is. */
export function resolveImport(
  specifier: string,
  place: Place,
  { files, packages }: Program,
  vendorNames: readonly string[],
): Target {
  if (vendorNames.includes(specifier)) return { vendor: specifier };

  const exported = new Map(packages.flatMap(({ exports }) => Object.entries(exports)));
  const path = specifier.startsWith('.')
    ? joinPath(place.file ?? '', specifier).replace(/\.jsx?$/, '')
    : exported.get(specifier);
  if (path === undefined) {
    const available = [...exported.keys(), ...vendorNames].join(', ');
    const message = `Cannot find the module "${specifier}". You can import: ${available}.`;
    throw new PlaygroundError('import', message, place);
  }

  const file = endings.map((ending) => path + ending).find((name) => Object.hasOwn(files, name));
  if (file) return { file };
  const message = `Cannot find "${specifier}": there is no file ${path}.`;
  throw new PlaygroundError('import', message, place);
}
