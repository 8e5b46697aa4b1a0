// Plain JavaScript, so that ESLint loads it on Node 20 with no build step.
// This is the only file that uses Node's APIs: the rest also runs in a browser.
import { readdirSync, readFileSync } from 'node:fs';
import { createConfig } from './config.js';
import { createPlugin } from './plugin.js';

function unlessMissing(read) {
  try {
    return read();
  } catch (error) {
    if ('syscall' in error || error.code === 'ERR_INVALID_ARG_VALUE') return undefined;
    throw error;
  }
}

// Shared by every call, because ESLint refuses two different plugins under one name.
const plugin = createPlugin({
  readFile: (path) => unlessMissing(() => readFileSync(path, 'utf8')),
  readFolder: (path) => unlessMissing(() => readdirSync(path)) ?? [],
});

/** @type {typeof import('./index.d.ts').boundaries} */
export function boundaries(options) {
  return createConfig(plugin, options);
}
