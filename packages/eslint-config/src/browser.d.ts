import type { Linter } from 'eslint';
import type { BoundaryOptions } from './index.js';

/**
 * Returns a `boundaries` function whose rules read files from memory and use no Node API.
 * `getFiles` is called as the rules run. Its keys are paths from the folder `/`, such as
 * `components/cart/package.json`, so give the `Linter` the `cwd` `/`.
 *
 * @example
 * const boundaries = inMemory(() => files);
 * new Linter({ cwd: '/' }).verify(files[path], [parsing, ...boundaries()], `/${path}`);
 */
export function inMemory(
  getFiles: () => Readonly<Record<string, string>>,
): (options?: BoundaryOptions) => Linter.Config[];
