import { builtinRules } from 'eslint/use-at-your-own-risk';

/** The end of every message: where to read more, as an address on the documentation site. */
export function seeGuide(title, slug) {
  return `See the ${title} guide (/guides/${slug}/).`;
}

/** The options for ESLint's own `no-restricted-*` rules that forbid these things. */
function coreOptions({ modules, globals = [], properties = [], syntax = [] }) {
  const patterns = modules ? [{ regex: modules.source, caseSensitive: true }] : [];
  // `no-restricted-imports` does not look at `import()`. A selector cannot hold a bare slash.
  const dynamicImports = modules
    ? [`ImportExpression[source.value=/${modules.source.replaceAll('\\/', '\\x2F')}/]`]
    : [];

  return {
    'no-restricted-imports': [{ patterns }],
    'no-restricted-globals': globals,
    'no-restricted-properties': [
      ...['window', 'self', 'globalThis'].flatMap((object) =>
        globals.map((property) => ({ object, property })),
      ),
      ...properties,
    ],
    'no-restricted-syntax': [...syntax, ...dynamicImports],
  };
}

/**
 * One boundary, enforced by ESLint's `no-restricted-*` rules under a name of its own. Configured
 * directly, those rules would replace each other's options and the project's own.
 *
 * `forbid` takes the file's name and returns what that file may not use.
 */
export function restriction({ message, forbid }) {
  return {
    meta: { type: 'problem', schema: [], messages: { crossed: message } },
    create(context) {
      const reported = new Set();
      const report = ({ node }) => {
        if (!reported.has(node)) context.report({ node, messageId: 'crossed' });
        reported.add(node);
      };

      const listeners = {};
      for (const [name, options] of Object.entries(coreOptions(forbid(context.filename)))) {
        const preset = Object.create(context, {
          options: { value: options },
          report: { value: report },
        });
        for (const [selector, listener] of Object.entries(builtinRules.get(name).create(preset))) {
          const earlier = listeners[selector];
          listeners[selector] = (node) => {
            earlier?.(node);
            listener(node);
          };
        }
      }
      return listeners;
    },
  };
}
