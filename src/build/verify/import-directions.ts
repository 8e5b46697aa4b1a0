// The lint rule that enforces the import directions in docs/layout.md.
import { posix, relative } from 'node:path';
import type { Linter, Rule } from 'eslint';
import type { Node } from 'estree';

const playgroundEntries = ['playground/Playground.astro', 'playground/handle.ts'];
const buildFolders = ['build/', 'playground/build/'];

/** What each folder of `src/` may import, beside itself and `shared/`. The first match applies. */
const allowedImports: [folder: string, targets: string[]][] = [
  ['pages/', ['components/', 'styles/', ...playgroundEntries]],
  ['components/', ['styles/', ...playgroundEntries]],
  ['playground/protocol/', []],
  ['playground/frame/test-support/', ['playground/']],
  ['playground/frame/', ['playground/protocol/']],
  ['playground/worker/', ['playground/protocol/']],
  ['playground/page/', ['playground/protocol/', 'playground/handle.ts']],
  // It compiles the examples ahead of time, with the frame's own compiler.
  ['playground/build/', ['playground/protocol/', 'playground/frame/', 'build/catalog/']],
  ['playground/Playground.astro', ['playground/page/']],
  ['playground/handle.ts', ['playground/page/', 'playground/protocol/']],
  ['build/', ['playground/protocol/']],
  ['shared/', []],
];

/** Only Vite loads these, so only they can use the `~/` alias. */
const usesAlias = /^(pages|components)\//;
const runsInNode = /^(pages\/.*\.ts|content\.config\.ts|.*\.astro)$/;
const isTest = /\.test\.tsx?$|\/test-support\//;

function topFolder(path: string): string | undefined {
  return path.split('/')[0];
}

/** Why `file` may not import `specifier`, if there is a reason. `file` is relative to `src/`. */
export function findImportFault(file: string, specifier: string): string | undefined {
  // The Astro plugin lints a page's `<script>` as a file inside the page.
  const [, source = file] = /^(.*\.astro)\//.exec(file) ?? [];
  const mayUseNode = runsInNode.test(file) || isTest.test(file);
  const isBuildCode = buildFolders.some((folder) => file.startsWith(folder));
  if (specifier.startsWith('node:') && !mayUseNode && !isBuildCode) {
    return 'This file runs in a browser. Move code that needs Node to a build folder.';
  }

  const isAlias = specifier.startsWith('~/');
  if (!isAlias && !specifier.startsWith('.')) return undefined;
  const target = isAlias ? specifier.slice(2) : posix.join(posix.dirname(source), specifier);
  if (target.startsWith('../scripts/')) return 'Nothing in src/ imports a command in scripts/.';
  if (target.startsWith('../')) return undefined;

  const needsAlias = usesAlias.test(file) && topFolder(target) !== topFolder(file);
  if (needsAlias && !isAlias) return `Write this import as "~/${target}".`;
  if (isAlias && !needsAlias) return 'Write this import as a relative path.';

  const [folder = '', targets = []] = allowedImports.find(([each]) => file.startsWith(each)) ?? [];
  const allowed = [folder, 'shared/', ...targets, ...(mayUseNode ? buildFolders : [])];
  if (allowed.some((each) => target.startsWith(each))) return undefined;
  return `src/${folder} may import only from ${[...new Set(allowed)].join(', ')}.`;
}

const rule: Rule.RuleModule = {
  create(context) {
    const file = relative(`${context.cwd}/src`, context.filename).replaceAll('\\', '/');
    const check = ({ source }: { source?: Node | null }): void => {
      if (source?.type !== 'Literal') return;
      const message = findImportFault(file, String(source.value));
      if (message) context.report({ node: source, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};

export const importDirections: Linter.Config = {
  files: ['src/**/*.{ts,tsx,js,astro}'],
  plugins: { layout: { rules: { 'import-directions': rule } } },
  rules: { 'layout/import-directions': 'error' },
};
