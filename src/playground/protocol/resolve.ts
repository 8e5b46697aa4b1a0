import type { Program } from './messages.ts';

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

/** Resolves an import as a bundler would, or throws an error that lists what can be imported. */
export function resolveImport(
  specifier: string,
  importer: string,
  { files, packages }: Program,
  vendorNames: readonly string[],
): Target {
  if (vendorNames.includes(specifier)) return { vendor: specifier };

  const path = specifier.startsWith('.')
    ? joinPath(importer, specifier).replace(/\.jsx?$/, '')
    : packages.find(({ exports }) => Object.hasOwn(exports, specifier))?.exports[specifier];
  if (path === undefined) {
    const exported = packages.flatMap(({ exports }) => Object.keys(exports));
    const available = [...exported, ...vendorNames].join(', ');
    throw new Error(`Cannot find the module "${specifier}". You can import: ${available}.`);
  }

  const ending = endings.find((each) => Object.hasOwn(files, path + each));
  if (ending !== undefined) return { file: path + ending };
  throw new Error(`Cannot find "${specifier}": there is no file ${path}.`);
}
