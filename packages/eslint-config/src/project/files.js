import { parse } from 'jsonc-parser';
import { basename, dirname } from './paths.js';

/**
 * @typedef {object} FileSystem All that the rules need from a disk. Paths are absolute.
 * @property {(path: string) => string | undefined} readFile
 * @property {(path: string) => string[]} readFolder The names in it, or none if it is missing.
 */

/** A field of a config file may hold anything. What is not an object counts as empty. */
export const asObject = (value) => (typeof value === 'object' && value !== null ? value : {});

/** The strings in a value, which may be a list or, as in `exports`, a tree of conditions. */
export function stringsIn(value) {
  return typeof value === 'string' ? [value] : Object.values(asObject(value)).flatMap(stringsIn);
}

/** Reads a project's files, each folder and JSON file once. */
export class Files {
  #fileSystem;
  #parsed = new Map();
  #listed = new Map();

  /** @param {FileSystem} fileSystem */
  constructor(fileSystem) {
    this.#fileSystem = fileSystem;
  }

  /** Comments are allowed. Of a broken file, as much is read as can be: other tools report it. */
  json(path) {
    if (!this.#parsed.has(path)) {
      const text = this.#fileSystem.readFile(path);
      this.#parsed.set(path, text === undefined ? text : asObject(parse(text.trim())));
    }
    return this.#parsed.get(path);
  }

  list(folder) {
    if (!this.#listed.has(folder)) this.#listed.set(folder, this.#fileSystem.readFolder(folder));
    return this.#listed.get(folder);
  }

  /** Whether an import of this path, which may lack its extension, would find something. */
  exists(path) {
    const stem = basename(path).replace(/\.[cm]?jsx?$/, '');
    return this.list(dirname(path)).some((name) => `${name}.`.startsWith(`${stem}.`));
  }
}
