import { createRequire } from 'node:module';
import { join } from 'node:path';

/** The text as the project would format it at an absolute path, or else as it is. */
export type Format = (path: string, text: string) => Promise<string>;

interface Prettier {
  resolveConfig(path: string, options: { editorconfig: boolean }): Promise<object | null>;
  format(text: string, options: object): string | Promise<string>;
}

/** The project's own Prettier, which is loaded at the first use. */
export function projectFormatter(root: string): Format {
  return async (path, text) => {
    try {
      const prettier = createRequire(join(root, 'package.json'))('prettier') as Prettier;
      const config = await prettier.resolveConfig(path, { editorconfig: true });
      return await prettier.format(text, { ...config, filepath: path });
    } catch {
      // The project has no Prettier, or it cannot read this file. The merge is safe without it.
      return text;
    }
  };
}
