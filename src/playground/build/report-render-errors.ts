import { readFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';

const inHandleThrow = 'workInProgressThrownValue = thrownValue;\n      var erroredWork';

const report = `workInProgressSuspendedReason === SuspendedOnError &&
  __REACT_DEVTOOLS_GLOBAL_HOOK__.onRenderError?.(thrownValue, workInProgress);`;

/**
 * Makes React report an error in a render at once, before it tries the render again. A hot update
 * uses that moment to put the previous components back: see `frame/hot/react-refresh.ts`.
 */
export const reportRenderErrors: Plugin = {
  name: 'report-render-errors',
  setup(plugin) {
    plugin.onLoad({ filter: /react-dom-client\.development\.js$/ }, ({ path }) => {
      const source = readFileSync(path, 'utf8');
      const contents = source.replace(inHandleThrow, report + inHandleThrow);
      if (contents === source)
        throw new Error('React has changed: update report-render-errors.ts.');
      return { contents };
    });
  },
};
