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

/** A config file that is there but is not JSON, so the rules cannot tell where an import leads. */
export class UnreadableFileError extends Error {}

/** Reads a project's files, each folder and JSON file once. */
export class Files {
  #fileSystem;
  #cache = new Map();

  /** @param {FileSystem} fileSystem */
  constructor(fileSystem) {
    this.#fileSystem = fileSystem;
  }

  /** What `compute` returned the first time that it was asked for under this key. */
  cached(key, compute) {
    if (!this.#cache.has(key)) this.#cache.set(key, compute());
    return this.#cache.get(key);
  }

  text(path) {
    return this.#fileSystem.readFile(path);
  }

  /** Comments and trailing commas are allowed, as in a tsconfig. */
  json(path) {
    return this.cached(`json ${path}`, () => {
      const text = this.text(path);
      if (text === undefined) return undefined;
      const errors = [];
      const value = parse(text.trim(), errors, {
        allowTrailingComma: true,
        allowEmptyContent: true,
      });
      if (errors.length > 0) throw new UnreadableFileError(path);
      return asObject(value);
    });
  }

  list(folder) {
    return this.cached(`list ${folder}`, () => this.#fileSystem.readFolder(folder));
  }

  /** Whether an import of this path, which may lack its extension, would find something. */
  exists(path) {
    const stem = basename(path).replace(/\.[cm]?jsx?$/, '');
    return this.list(dirname(path)).some((name) => `${name}.`.startsWith(`${stem}.`));
  }
}
