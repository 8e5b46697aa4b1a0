import { readFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';

const allowance = /1e4 > (?=ReactSharedInternals\.recentlyCreatedOwnerStacks)/g;

/**
 * React's development build takes a stack trace for each element, up to an allowance. The preview
 * never shows them, and they are a large part of a run's time, so this sets the allowance to none.
 */
export const noOwnerStacks: Plugin = {
  name: 'no-owner-stacks',
  setup(plugin) {
    plugin.onLoad({ filter: /react-jsx-runtime\.development\.js$/ }, ({ path }) => {
      const source = readFileSync(path, 'utf8');
      const contents = source.replace(allowance, '0 > ');
      if (contents === source) throw new Error('React has changed: update no-owner-stacks.ts.');
      return { contents };
    });
  },
};
