// Says which rules apply to which files.
import { join } from './project/paths.js';

const source = '{js,jsx,mjs,cjs,ts,tsx,mts,cts}';

// A test builds blocs and supplies their data, as an app does, so the rules skip it.
const tests = [
  '**/*.{test,test-d,spec,stories}.*',
  '**/{test-support,__tests__,__mocks__}/**',
  '**/test-support.*',
];

const blocFile = `{*-bloc,*-cubit,*.bloc,*.cubit,*Bloc,*Cubit,bloc,cubit}.${source}`;
const uiFile = `*{-widget,-widgets,Widget,-layout,-layouts,Layout}.${source}`;
const hookFile = 'use{-,[A-Z]}*';

const packageRules = ['no-private-imports', 'no-undeclared-imports'];
const componentRules = [
  'no-app-imports',
  'no-router-imports',
  'no-data-imports',
  'no-store-imports',
  'no-fetch',
  'no-storage',
  'no-navigation',
  'no-bloc-construction',
  'no-bloc-in-layout',
  'no-literal-text',
];
const domainRules = ['no-react-in-domain', 'no-dom-in-domain'];

/** The rules for the components that `folder` matches, whether split into layers or compact. */
const componentsIn = (folder) => [
  { name: 'component', files: [`${folder}/**/*.${source}`], rules: componentRules },
  { name: 'domain', files: [`${folder}/domain/**/*.${source}`], rules: domainRules },
  {
    name: 'bloc',
    files: [`${folder}/**/${blocFile}`],
    ignores: [`${folder}/ui/**`, `${folder}/**/${hookFile}`],
    rules: domainRules,
  },
];

/** The import rules for a group of packages. They cover code outside src/ too, but not tooling. */
const packagesIn = (group, rules) => ({
  name: group,
  files: [`${group}/*/**/*.${source}`],
  ignores: [
    `${group}/*/{.*,build,coverage,dist,out,scripts,tests}/**`,
    `${group}/*/{.*,*.config.*,*.setup.*,*.d.ts}`,
  ],
  rules: [...packageRules, ...rules],
});

const actionsIn = (folder) => ({
  name: 'actions',
  files: [`${folder}/**/*.${source}`],
  rules: ['no-unhandled-actions'],
  // An error would fail the lint of projects that passed before this rule was there.
  severity: 'warn',
});

const structures = {
  packages: [
    ...componentsIn('components/*/src'),
    packagesIn('components', ['no-app-imports', 'no-data-imports']),
    packagesIn('shared', ['no-app-imports', 'no-component-imports', 'no-data-imports']),
    packagesIn('data', ['no-app-imports', 'no-component-imports']),
    packagesIn('apps', []),
    // A project with no apps/ is its own app. Next.js may keep its code in app/ or pages/.
    { name: 'root', files: [`{src,app,pages}/**/*.${source}`], rules: packageRules },
    {
      name: 'layout',
      files: [
        `{apps/*/,}src/**/*{-layout,-layouts,Layout}.${source}`,
        `{apps/*/,}src/**/{layouts,*-layout,*-layouts,*Layout}/**/*.${source}`,
      ],
      rules: ['no-bloc-in-layout'],
    },
    actionsIn('{apps/*/,}{src,app,pages}'),
  ],

  folders: [
    ...componentsIn('src/*'),
    // A very small program keeps its component's files beside the app's.
    { name: 'component', files: [`src/${uiFile}`], rules: componentRules },
    {
      name: 'bloc',
      files: [`src/${blocFile}`],
      // Such a bloc may be the app's own, which is free to persist its state.
      rules: [...componentRules.filter((rule) => rule !== 'no-storage'), ...domainRules],
    },
  ]
    .map(({ ignores = [], ...scope }) => ({
      ...scope,
      ignores: [...ignores, 'src/app/**', 'src/**/*-{app,view,coordinator}.*'],
    }))
    .concat(actionsIn('src')),
};

/** In an app that is moving, packages and Views may be in any folder. Each rule tells what was moved. */
const gradualScopes = [
  ...componentsIn('**/components/*/src'),
  packagesIn('**/components', ['no-app-imports', 'no-data-imports']),
  { name: 'root', files: [`**/*.${source}`], rules: packageRules },
  actionsIn('**'),
];

/**
 * ESLint starts to lint any file that a config names, with or without a parser for it. It does not
 * for a pattern that ends in `/*`, so this covers only the files that the app lints already.
 */
const ifLinted = (files, ignores) => ({
  files: ['**/*'],
  ignores: ['**/*', ...files.map((glob) => `!${glob}`), ...ignores],
});

/** @param {import('./index.d.ts').BoundaryOptions} options */
export function createConfig(plugin, options = {}) {
  const { root = '.', structure = 'packages', ui = [], gradual = false } = options;
  if (!Object.hasOwn(structures, structure)) {
    throw new TypeError(
      `boundaries: structure is ${JSON.stringify(structure)}. Choose "packages" or "folders".`,
    );
  }
  if (!Array.isArray(ui) || !ui.every((pattern) => /^[^*]+\*?[^*]*$/.test(pattern))) {
    throw new TypeError(
      `boundaries: ui is ${JSON.stringify(ui)}. Give a list of imports, each with at most one *, such as ["@/components/ui/*"].`,
    );
  }
  if (gradual && structure === 'folders') {
    throw new TypeError('boundaries: gradual needs packages, to tell what has been moved.');
  }
  const inRoot = (globs) => globs.map((glob) => join(root, glob));

  const scopes = gradual ? gradualScopes : structures[structure];
  const select = gradual ? ifLinted : (files, ignores) => ({ files, ignores });

  return scopes.map(({ name, files, ignores = [], rules, severity = 'error' }) => ({
    name: `de-comp/${name}`,
    ...select(inRoot(files), [...tests, ...inRoot(ignores)]),
    plugins: { 'de-comp': plugin },
    settings: { 'de-comp': { structure, ui, gradual } },
    rules: Object.fromEntries(rules.map((rule) => [`de-comp/${rule}`, severity])),
  }));
}
