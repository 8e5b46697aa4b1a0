import type { Plugin } from 'esbuild';

// Parts of Sucrase that the options in `strip-types.ts` never reach.
const unused = [
  'Options',
  'computeSourceMap',
  'CJSImportProcessor',
  'CJSImportTransformer',
  'FlowTransformer',
  'JestHoistTransformer',
  'OptionalChainingNullishTransformer',
  'ReactHotLoaderTransformer',
];

/** Leaves those parts, and their dependencies, out of the runner. */
export const leanSucrase: Plugin = {
  name: 'lean-sucrase',
  setup(plugin) {
    const filter = new RegExp(`sucrase.dist.esm.(transformers.)?(${unused.join('|')})\\.js$`);
    plugin.onLoad({ filter }, () => ({
      contents: 'export default undefined; export function validateOptions() {}',
    }));
  },
};
