// Bundles the command, with the generator's templates inside it, for Node 20.
// Usage: node build.js [output file]
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { readTemplates } from './src/read-templates.ts';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

await build({
  entryPoints: [here('src/main.ts')],
  outfile: process.argv[2] ?? here('dist/main.js'),
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20',
  define: { TEMPLATES: JSON.stringify(readTemplates(here('../../templates/generator'))) },
});
