// Prints the figures on Conduit's page: its lines, and the script that its first route loads.
// Usage: npx node scripts/conduit-size.ts
import { globSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { decode } from '@jridgewell/sourcemap-codec';
import { format } from 'prettier';
import { build, type Rolldown } from 'vite';
import { sourceAliases } from '../src/build/source-aliases.ts';

function add(totals: Record<string, number>, name: string, amount: number): void {
  totals[name] = (totals[name] ?? 0) + amount;
}

const files = globSync('examples/*/conduit*/src/**/*.{ts,tsx}').filter(
  (file) => !/sample|\.test\.|test-support/.test(file),
);
const lines: Record<string, number> = { files: files.length };
for (const filepath of files) {
  const text = await format(readFileSync(filepath, 'utf8'), {
    filepath,
    printWidth: 120,
    singleQuote: true,
  });
  const count = text.split('\n').filter((line) => !/^\s*($|\/\/|\/\*|\*)/.test(line)).length;
  add(lines, filepath.split('/')[1]!, count);
  add(lines, 'total', count);
}
console.log('Lines at 120 columns', lines);

// With a backend's address, the app does not load the sample API.
process.env.VITE_API_URL = '/api';
const { output } = (await build({
  root: 'examples/apps/conduit',
  configFile: false,
  logLevel: 'error',
  resolve: { alias: sourceAliases },
  build: { write: false, sourcemap: 'hidden' },
})) as Rolldown.RolldownOutput;

const chunks = output.filter((file) => file.type === 'chunk');
const loaded = new Set(chunks.filter(({ isEntry, name }) => isEntry || name === 'home-page'));
const bytes: Record<string, number> = {};
for (const { code, map, imports } of loaded) {
  for (const chunk of chunks) if (imports.includes(chunk.fileName)) loaded.add(chunk);
  add(bytes, 'total', Buffer.byteLength(code));
  add(bytes, 'total, gzipped', gzipSync(code).length);
  const codeLines = code.split('\n');
  decode(map!.mappings).forEach((segments, line) =>
    segments.forEach(([column, sourceIndex], index) => {
      const source = map!.sources[sourceIndex!] ?? '';
      const library = /node_modules\/([^/]+)/.exec(source)?.[1];
      const end = segments[index + 1]?.[0] ?? codeLines[line]!.length;
      add(bytes, library ?? (source.includes('packages/runtime') ? 'DeComp' : 'app'), end - column);
    }),
  );
}
console.log('Minified bytes for /', bytes);
