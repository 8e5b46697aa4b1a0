// Bundles the command, with the generator's templates inside it, for Node 20.
// Usage: node build.js <output file>. `npm run build:command` runs this, and adds the library.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { readTemplates } from './src/read-templates.ts';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

await build({
  entryPoints: [here('src/main.ts')],
  outfile: process.argv[2],
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20',
  define: { TEMPLATES: JSON.stringify(readTemplates(here('../../templates/generator'))) },
});
