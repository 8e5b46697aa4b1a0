// Bundles the command, with the generator's templates inside it, for Node 20.
// Usage: node build.js [output file]
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

function readTemplate(name) {
  const folder = here(`../../templates/generator/${name}`);
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort()
    .map((path) => [
      relative(folder, path).replaceAll('\\', '/'),
      readFileSync(path, 'utf8').replaceAll('\r\n', '\n'),
    ]);
  return Object.fromEntries(files);
}

await build({
  entryPoints: [here('src/main.ts')],
  outfile: process.argv[2] ?? here('dist/main.js'),
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20',
  define: {
    TEMPLATES: JSON.stringify({
      component: readTemplate('components/placeholder-name'),
      view: readTemplate('view'),
    }),
  },
});
