import { join } from 'node:path';
import { parse } from 'jsonc-parser';
import { joinPath, type Files } from '../../generator/files.ts';
import { appendJson } from '../../generator/json-edit.ts';
import { fromRoot, groupFolder, groups, readFiles, type Workspace } from '../../workspace.ts';

interface Tsconfig {
  readonly include?: unknown;
  readonly compilerOptions?: { readonly moduleResolution?: unknown; readonly paths?: object };
}

/** The parser reads what it can of a damaged file, which is TypeScript's to report. */
const parseTsconfig = (text: string): Tsconfig =>
  (parse(text.replace(/^\uFEFF/, '')) as Tsconfig | undefined) ?? {};

/**
 * TypeScript follows the app's imports into a package. Its tests are checked, and a lint that uses
 * types can read it, only if the config that includes src/ includes the package too.
 */
function includePackages(text: string, folders: readonly string[]): string {
  const { include } = parseTsconfig(text);
  const included = Array.isArray(include) ? include.map((entry) => joinPath(String(entry))) : [];
  const covers = (folder: string): boolean =>
    included.some((entry) => entry === folder || entry.startsWith(`${folder}/*`));
  const missing = folders.filter((folder) => !covers(folder));
  const coversAll = included.some((entry) => entry === '' || entry.startsWith('**/'));
  return covers('src') && !coversAll && missing.length > 0
    ? appendJson(text, ['include'], missing)
    : text;
}

function warningsOf(path: string, text: string): string[] {
  const { moduleResolution, paths } = parseTsconfig(text).compilerOptions ?? {};
  const warnings = Object.keys(paths ?? {})
    .filter((alias) => groups.some((group) => alias === `@${group}/*`))
    .map(
      (alias) =>
        `${path} has the alias "${alias}", which is also how DeComp's packages are named. If your bundler has that alias too, rename it, or it will hide them.`,
    );
  if (/^node(10)?$/i.test(String(moduleResolution))) {
    warnings.push(
      `${path} has "moduleResolution": "${String(moduleResolution)}", with which TypeScript cannot find a component. Set it to "bundler".`,
    );
  }
  return warnings;
}

export function planTsconfig(
  workspace: Workspace,
  app: string,
): { before: Files; after: Files; notes: string[] } {
  const paths = ['tsconfig.json', 'tsconfig.app.json'].map((name) => join(app, name));
  const configs = Object.entries(readFiles(workspace, paths)).filter(([path]) =>
    paths.includes(join(workspace.root, path)),
  );
  const folders = groups.map((group) => fromRoot(workspace, groupFolder(workspace, group)));
  // In a workspace, a package belongs to no single app.
  const edited = app === workspace.root ? configs : [];
  return {
    before: Object.fromEntries(configs),
    after: Object.fromEntries(edited.map(([path, text]) => [path, includePackages(text, folders)])),
    notes: configs.flatMap(([path, text]) => warningsOf(path, text)),
  };
}
