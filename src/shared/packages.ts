import type { ExamplePackage, Files } from './example.ts';

/** The folders that can hold a reader's own packages. */
export const packageGroups = ['components', 'data', 'shared'];

/** The file that makes a folder a package, and that its name resolves to. */
export const packageEntry = 'src/index.ts';

/**
 * An example's packages, and those that the reader added: `components/cart/src/index.ts` makes
 * `@components/cart`. They are derived from the files, so drafts and links need not store them.
 */
export function packagesOf(known: readonly ExamplePackage[], files: Files): ExamplePackage[] {
  const entries = Object.keys(files).filter((path) => path.endsWith(packageEntry));
  const added = entries.flatMap((path) => {
    const [group = '', folder] = path.split('/');
    const directory = `${group}/${folder}`;
    const isEntry = packageGroups.includes(group) && path === `${directory}/${packageEntry}`;
    if (!isEntry || known.some((other) => other.directory === directory)) return [];
    return { name: `@${directory}`, directory, exports: { [`@${directory}`]: path } };
  });
  return [...known, ...added];
}
