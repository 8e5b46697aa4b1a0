import { metaEnv } from '../meta-env.ts';
import { PlaygroundError } from '../problems.ts';
import { sourceOrigin } from '../source-locations.ts';

/** A file's `import.meta`, as Vite's dev server has it when there is no `.env` file. */
export function createImportMeta(file: string): object {
  return {
    url: sourceOrigin + file,
    env: metaEnv,
    glob() {
      const message = 'The playground has no import.meta.glob. Import each file by its name.';
      throw new PlaygroundError('import', message);
    },
  };
}
