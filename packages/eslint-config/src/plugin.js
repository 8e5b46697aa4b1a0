import { analyse } from './analysis.js';
import { UnreadableFileError } from './project/files.js';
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
  noStoreImports,
  noUndeclaredImports,
} from './rules/packages.js';
import { noReactInDomain } from './rules/react-in-domain.js';
import { noUnhandledActions } from './rules/unhandled-actions.js';

const rules = {
  'no-app-imports': noAppImports,
  'no-router-imports': noRouterImports,
  'no-store-imports': noStoreImports,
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
  'no-unhandled-actions': noUnhandledActions,
};

/**
 * @typedef {object} Boundary One rule, before it is wrapped for ESLint.
 * @property {string} message What is wrong, and what to do. ESLint fills in its `{{names}}`.
 * @property {[title: string, slug: string]} guide The page of the site that explains it.
 * @property {boolean} [checksUse] It also checks how code that has not been moved uses a component.
 * @property {(file: import('./analysis.js').Analysis) => { node: object, data?: object }[]} find
 */

const unreadable =
  '{{path}} is not valid JSON in UTF-8, so the imports of this file were not checked. Fix it, or save it as UTF-8.';

/** @param {() => import('./project/files.js').Files} getFiles Called once for each linted file. */
export function createPlugin(getFiles) {
  const analyses = new WeakMap();

  /** The rules share one analysis of each file. If it fails, the first rule says why. */
  function analysisOf(context) {
    if (analyses.has(context.sourceCode)) return analyses.get(context.sourceCode);
    let analysis;
    try {
      analysis = analyse(context, getFiles());
    } catch (error) {
      if (!(error instanceof UnreadableFileError)) throw error;
      const loc = { line: 1, column: 0 };
      context.report({ loc, messageId: 'unreadable', data: { path: error.message } });
    }
    analyses.set(context.sourceCode, analysis);
    return analysis;
  }

  /** @param {Boundary} boundary */
  const toRule = ({ message, guide: [title, slug], checksUse, find }) => ({
    meta: {
      type: 'problem',
      schema: [],
      messages: { crossed: `${message} See the ${title} guide (/guides/${slug}/).`, unreadable },
    },
    create: (context) => ({
      Program() {
        const analysis = analysisOf(context);
        if (!analysis || !(analysis.isMoved || checksUse)) return;
        const reported = new Set();
        for (const { node, data } of find(analysis)) {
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
