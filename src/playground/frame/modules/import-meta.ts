import { PlaygroundError } from '../problems.ts';
import { sourceOrigin } from '../source-locations.ts';

/** `import.meta.env` under Vite's dev server with no `.env` file. Shared, so that `vi.stubEnv` reaches it. */
export const metaEnv = { BASE_URL: '/', DEV: true, MODE: 'development', PROD: false, SSR: false };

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
