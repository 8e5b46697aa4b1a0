import type { Linter } from 'eslint';

export interface BoundaryOptions {
  /** The folder that holds `components/`, `data/` and `apps/`, relative to the config. Default: `.` */
  root?: string;
}

/**
 * The architecture's boundaries, for a flat config that already parses TypeScript and JSX.
 *
 * @example
 * export default defineConfig(typescript.configs.recommended, boundaries());
 */
export function boundaries(options?: BoundaryOptions): Linter.Config[];
