// The entry of the `vitest` library: Vitest itself, with the playground's runner added.
import './worker-state.ts';

export * from 'vitest';
export { runWithVitest } from './vitest-runner.ts';
