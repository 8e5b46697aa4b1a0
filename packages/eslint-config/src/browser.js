import { createConfig } from './config.js';
import { createPlugin } from './plugin.js';
import { Files } from './project/files.js';

/** @type {typeof import('./browser.d.ts').inMemory} */
export function inMemory(getFiles) {
  const fileSystem = {
    readFile(path) {
      const files = getFiles();
      return Object.hasOwn(files, path.slice(1)) ? files[path.slice(1)] : undefined;
    },
    readFolder(path) {
      const prefix = path === '/' ? '' : `${path.slice(1)}/`;
      const names = Object.keys(getFiles())
        .filter((file) => file.startsWith(prefix))
        .map((file) => file.slice(prefix.length).split('/')[0]);
      return [...new Set(names)];
    },
  };
  const plugin = createPlugin(() => new Files(fileSystem));
  return (options) => createConfig(plugin, options);
}
