// Usage: node scripts/build-component.js components/<name>
import { execSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { argv } from 'node:process';
import { build } from 'vite';

const root = resolve(argv[2]);
const read = (folder) =>
  JSON.parse(readFileSync(resolve(root, folder, 'package.json')));
const write = (file, json) =>
  writeFileSync(resolve(root, file), JSON.stringify(json, null, 2));

await build({
  root,
  configFile: false,
  logLevel: 'error',
  build: {
    minify: false,
    lib: { entry: 'src/index.ts', formats: ['es'], cssFileName: 'style' },
    rolldownOptions: {
      external: (id) => !id.startsWith('.') && !isAbsolute(id),
      // One file for each module, so that each keeps its 'use client'.
      output: { preserveModules: true, entryFileNames: '[name].js' },
    },
  },
});

execSync(
  'npx tsc src/index.ts --ignoreConfig --declaration --emitDeclarationOnly ' +
    '--outDir dist --jsx react-jsx --types vite/client --skipLibCheck',
  { cwd: root, stdio: 'inherit' },
);

const { private: _, dependencies = {}, ...manifest } = read('.');
for (const [name, range] of Object.entries(dependencies)) {
  // A path to a sibling package means nothing in another repo.
  if (range.startsWith('file:'))
    dependencies[name] = `^${read(range.slice(5)).version}`;
}
write('dist/package.json', {
  ...manifest,
  dependencies,
  exports: { '.': './index.js', './style.css': './style.css' },
});
