import type { Linter } from 'eslint';

export interface BoundaryOptions {
  /** The folder that holds `components/`, `data/` and `apps/`, relative to the config. Default: `.` */
  root?: string;
  /**
   * How the project keeps its components. Default: `packages`
   *
   * - `packages`: each is a package in `components/`.
   * - `folders`: each is a folder in `src/`, beside `src/app/`, as in the recipes.
   */
  structure?: 'packages' | 'folders';
}

/**
 * The architecture's boundaries, for a flat config that already parses TypeScript and JSX.
 *
 * @example
 * export default defineConfig(typescript.configs.recommended, boundaries());
 */
export function boundaries(options?: BoundaryOptions): Linter.Config[];
