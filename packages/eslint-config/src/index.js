// Plain JavaScript, so that ESLint loads it on Node 20 with no build step.
import { posix } from 'node:path';
import { noBlocConstruction, noBlocInLayout, noReactInDomain } from './rules/layers.js';
import { noLiteralText } from './rules/literal-text.js';
import { noFetch, noStorage } from './rules/outside-world.js';
import { noAppImports, noDataImports, noRouterImports } from './rules/packages.js';

const plugin = {
  meta: { name: '@de-comp/eslint-config' },
  rules: {
    'no-app-imports': noAppImports,
    'no-router-imports': noRouterImports,
    'no-data-imports': noDataImports,
    'no-fetch': noFetch,
    'no-storage': noStorage,
    'no-react-in-domain': noReactInDomain,
    'no-bloc-in-layout': noBlocInLayout,
    'no-bloc-construction': noBlocConstruction,
    'no-literal-text': noLiteralText,
  },
};

const source = '{js,jsx,ts,tsx}';

// A test stands in for the app, so it may do what an app does.
const tests = ['**/*.{test,test-d,spec,stories}.*', '**/test-support/**', '**/test-support.*'];

/** @type {typeof import('./index.d.ts').boundaries} */
export function boundaries({ root = '.' } = {}) {
  const scope = (name, globs, rules) => ({
    name: `de-comp/${name}`,
    files: globs.map((glob) => posix.join(root, glob)),
    ignores: tests,
    plugins: { 'de-comp': plugin },
    rules: Object.fromEntries(rules.map((rule) => [`de-comp/${rule}`, 'error'])),
  });

  return [
    scope(
      'component',
      [`components/*/src/**/*.${source}`],
      [
        'no-app-imports',
        'no-router-imports',
        'no-data-imports',
        'no-fetch',
        'no-storage',
        'no-bloc-construction',
        'no-literal-text',
      ],
    ),
    scope('domain', [`components/*/src/domain/**/*.${source}`], ['no-react-in-domain']),
    scope(
      'layout',
      [
        `{components,apps}/*/src/**/*{-layout,-layouts,Layout}.${source}`,
        `components/*/src/**/layouts/**/*.${source}`,
      ],
      ['no-bloc-in-layout'],
    ),
  ];
}
