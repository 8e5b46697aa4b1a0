import { fileURLToPath } from 'node:url';

const runtimeSource = fileURLToPath(new URL('../../packages/runtime/src', import.meta.url));
const siteSource = fileURLToPath(new URL('..', import.meta.url));

/** Vite aliases that point the runtime's entries at its source, so nothing waits for its build. */
export const sourceAliases: { find: RegExp; replacement: string }[] = [
  { find: /^@de-comp\/runtime$/, replacement: `${runtimeSource}/index.ts` },
  { find: /^@de-comp\/runtime\/([\w/]+)$/, replacement: `${runtimeSource}/$1/index.ts` },
  // Astro reads this one from tsconfig.json, but Vitest does not.
  { find: /^~\//, replacement: siteSource },
];
