import { groupFolder, fromRoot, type Workspace } from '../workspace.ts';
import type { Copy, Source } from '../record.ts';

/** A source of one package. A starter is a source of many, and `add` does not copy from it. */
export type PackageSource = Exclude<Source, { kind: 'starter' }>;

/** A package as its source has it today, written as in a starter: for npm and Vitest. */
export interface SourcePackage extends Copy {
  readonly source: PackageSource;
  /** The name in its package.json. */
  readonly name: string;
  /** The packages that come with it. */
  readonly needs: readonly PackageSource[];
  /** The range of each library that it expects from the project's root. */
  readonly libraries: Readonly<Record<string, string>>;
}

/** Where a package goes, from the project's root. One from an unknown scope goes to `shared`. */
export function folderOf(workspace: Workspace, name: string, isComponent: boolean): string {
  const group = isComponent ? 'components' : name.startsWith('@data/') ? 'data' : 'shared';
  return `${fromRoot(workspace, groupFolder(workspace, group))}/${name.split('/').at(-1)}`;
}
