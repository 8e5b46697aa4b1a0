import { analyse } from './analysis.js';
import { noBlocConstruction } from './rules/bloc-construction.js';
import { noBlocInLayout } from './rules/bloc-in-layout.js';
import { noLiteralText } from './rules/literal-text.js';
import { noDomInDomain, noFetch, noNavigation, noStorage } from './rules/outside-world.js';
import {
  noAppImports,
  noComponentImports,
  noDataImports,
  noPrivateImports,
  noRouterImports,
  noUndeclaredImports,
} from './rules/packages.js';
import { noReactInDomain } from './rules/react-in-domain.js';

const rules = {
  'no-app-imports': noAppImports,
  'no-router-imports': noRouterImports,
  'no-data-imports': noDataImports,
  'no-component-imports': noComponentImports,
  'no-private-imports': noPrivateImports,
  'no-undeclared-imports': noUndeclaredImports,
  'no-fetch': noFetch,
  'no-storage': noStorage,
  'no-navigation': noNavigation,
  'no-dom-in-domain': noDomInDomain,
  'no-react-in-domain': noReactInDomain,
  'no-bloc-in-layout': noBlocInLayout,
  'no-bloc-construction': noBlocConstruction,
  'no-literal-text': noLiteralText,
};

/**
 * @typedef {object} Boundary One rule, before it is wrapped for ESLint.
 * @property {string} message What is wrong, and what to do. ESLint fills in its `{{names}}`.
 * @property {[title: string, slug: string]} guide The page of the site that explains it.
 * @property {(file: import('./analysis.js').Analysis) => { node: object, data?: object }[]} find
 */

/** @param {import('./project/files.js').FileSystem} fileSystem */
export function createPlugin(fileSystem) {
  // The rules share one analysis of each file. It is not kept longer, so an editor sees changes.
  const analyses = new WeakMap();

  /** @param {Boundary} boundary */
  const toRule = ({ message, guide: [title, slug], find }) => ({
    meta: {
      type: 'problem',
      schema: [],
      messages: { crossed: `${message} See the ${title} guide (/guides/${slug}/).` },
    },
    create: (context) => ({
      Program() {
        if (!analyses.has(context.sourceCode)) {
          analyses.set(context.sourceCode, analyse(context, fileSystem));
        }
        const reported = new Set();
        for (const { node, data } of find(analyses.get(context.sourceCode))) {
          if (!reported.has(node)) context.report({ node, data, messageId: 'crossed' });
          reported.add(node);
        }
      },
    }),
  });

  return {
    meta: { name: '@de-comp/eslint-config' },
    rules: Object.fromEntries(Object.entries(rules).map(([name, rule]) => [name, toRule(rule)])),
  };
}
