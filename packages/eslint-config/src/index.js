// Plain JavaScript, so that ESLint loads it on Node 20 with no build step.
// This is the only file that uses Node's APIs: the rest also runs in a browser.
import { readdirSync, readFileSync } from 'node:fs';
import { createConfig } from './config.js';
import { createPlugin } from './plugin.js';
import { Files } from './project/files.js';

function unlessMissing(read) {
  try {
    return read();
  } catch (error) {
    if ('syscall' in error || error.code === 'ERR_INVALID_ARG_VALUE') return undefined;
    throw error;
  }
}

const disk = {
  readFile: (path) => unlessMissing(() => readFileSync(path, 'utf8')),
  readFolder: (path) => unlessMissing(() => readdirSync(path)) ?? [],
};

const pauseMs = 1000;
let files;
let lastUse = -Infinity;

/** One run reads the project once. After a pause it is read again, so an editor sees changes. */
function currentFiles() {
  if (performance.now() - lastUse > pauseMs) files = new Files(disk);
  lastUse = performance.now();
  return files;
}

// Shared by every call, because ESLint refuses two different plugins under one name.
const plugin = createPlugin(currentFiles);

/** @type {typeof import('./index.d.ts').boundaries} */
export function boundaries(options) {
  return createConfig(plugin, options);
}
