import type { Contents } from '../record.ts';

export const isCode = (path: string): boolean => /\.([cm]?[jt]sx?|css)$/.test(path);

/** The specifier of an import, an export, a `require` or a mock, after what introduces it. */
const specifier =
  /((?:\bfrom|\bimport|\b(?:import|require|mock|doMock|importActual|requireActual)\()\s*['"])([^'"\s]+)(?=['"])/g;

/** `@scope/name`, given `@scope/name/file`. */
const packageOf = (path: string): string => path.split('/', path.startsWith('@') ? 2 : 1).join('/');

/** The names of the packages that these files need in order to run. */
export function importedPackages(files: Contents): string[] {
  const names = Object.entries(files).flatMap(([path, text]) => {
    if (typeof text !== 'string' || !isCode(path)) return [];
    const imported = [...text.matchAll(specifier)].map((match) => packageOf(match[2]!));
    return [
      ...imported.filter((name) => /^[@\w][^:]*$/.test(name)),
      ...(imported.includes('@testing-library/react') ? ['@testing-library/dom'] : []),
      ...(text.includes('@vitest-environment jsdom') ? ['jsdom'] : []),
    ];
  });
  return [...new Set(names)].sort();
}

/** Makes the imports of one package, and of its entry points, name another. */
export function renameImports(text: string, from: string, to: string): string {
  return text.replace(specifier, (whole, before: string, path: string) =>
    packageOf(path) === from ? before + to + path.slice(from.length) : whole,
  );
}
