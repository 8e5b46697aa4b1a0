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
  /**
   * The app's UI kit, which a component may import although it is the app's code. Each pattern is
   * an import as the app writes it, or a path from the config's folder, and may hold one `*`.
   *
   * @example ['@/components/ui/*']
   */
  ui?: readonly string[];
  /**
   * For an app that is moving to DeComp: check only the component packages that list
   * `@de-comp/runtime`, and how other code uses them. Default: `false`
   */
  gradual?: boolean;
}

/**
 * The architecture's boundaries, for a flat config that already parses TypeScript and JSX.
 *
 * @example
 * export default defineConfig(typescript.configs.recommended, boundaries());
 */
export function boundaries(options?: BoundaryOptions): Linter.Config[];
