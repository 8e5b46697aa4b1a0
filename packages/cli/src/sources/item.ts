import type { Files } from '../generator/files.ts';

export { importedPackages } from './imports.ts';

/** A package that the command carries. */
export interface LibraryItem {
  /** What follows `de-comp add`. That of a `support` item is its package's, as in `@data/todos-api`. */
  readonly name: string;
  /** A `support` item is a data or shared package. It comes with what needs it, and is not listed. */
  readonly kind: 'component' | 'recipe' | 'support';
  readonly description: string;
  /** By their paths in the package. */
  readonly files: Files;
  /** The range of each library that it expects from the project's root: peers, and its tests' tools. */
  readonly libraries: Readonly<Record<string, string>>;
}

export const packageNameOf = ({ kind, name }: Pick<LibraryItem, 'kind' | 'name'>): string =>
  kind === 'support' ? name : `@components/${name}`;
