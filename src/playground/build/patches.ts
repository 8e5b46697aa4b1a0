// Changes to libraries as esbuild bundles them.
import { readFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';

/** Edits the files that match. Fails the build if a new version lacks the text to replace. */
function patch(filter: RegExp, ...edits: [from: RegExp, to: string][]): Plugin {
  const load = ({ path }: { path: string }): { contents: string } => {
    let contents = readFileSync(path, 'utf8');
    for (const [from, to] of edits) {
      if (contents.search(from) < 0) throw new Error(`${path} has changed: update patches.ts.`);
      contents = contents.replace(from, to);
    }
    return { contents };
  };
  return { name: 'patch', setup: (plugin) => plugin.onLoad({ filter }, load) };
}

function stub(filter: RegExp, contents: string): Plugin {
  return { name: 'stub', setup: (plugin) => plugin.onLoad({ filter }, () => ({ contents })) };
}

export const reactPatches = [
  // The development build takes a stack trace for each element. The preview never shows them.
  patch(/react-jsx-runtime\.development\.js$/, [
    /1e4 > (?=ReactSharedInternals\.recentlyCreatedOwnerStacks)/g,
    '0 > ',
  ]),
  patch(
    /react-dom-client\.development\.js$/,
    // It also logs each render and its props for the browser's profiler, at a cost to every key.
    [/supportsUserTiming =[^,]*,/, ''],
    [/supportsUserTiming/g, 'false'],
    // Reports an error in a render before React tries the render again. A hot update uses that
    // moment to put the previous components back: see `frame/hot/react-refresh.ts`.
    [
      /workInProgressThrownValue = thrownValue;\s+var erroredWork/,
      `workInProgressSuspendedReason === SuspendedOnError &&
        __REACT_DEVTOOLS_GLOBAL_HOOK__.onRenderError?.(thrownValue, workInProgress); $&`,
    ],
  ),
];

/** Parts of Sucrase that the options in `strip-types.ts` never reach. */
export const leanSucrase = stub(
  /sucrase.dist.esm.(transformers.)?(Options|computeSourceMap|CJSImportProcessor|(CJSImport|Flow|JestHoist|OptionalChainingNullish|ReactHotLoader)Transformer)\.js$/,
  'export default undefined; export function validateOptions() {}',
);

/** Vitest imports one class from Vite, which it needs only in Node. */
export const withoutVite = stub(
  /vite.dist.node.module-runner\.js$/,
  'export class EvaluatedModules {}',
);

/** ESLint imports these, but the boundary rules use none of them. They are half of its size. */
export const leanLint = [
  stub(/eslint.lib.rules.index\.js$/, 'module.exports = new Map();'),
  stub(/scope-manager.dist.lib.index\.js$/, 'exports.lib = new Map();'),
  // This one imports `node:fs`.
  stub(/tsconfig-utils.dist.getParsedConfigFile\.js$/, ''),
];
