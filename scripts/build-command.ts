// Builds the command with its library, and writes its dist/ folder.
// Usage: node scripts/build-command.ts [package folder] [--manifests-only]
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import {
  decodeLibrary,
  encodeLibrary,
  libraryPath,
  packFiles,
  type OwnPackage,
} from '@de-comp/cli/library-file';
import { cached } from '../src/build/catalog/starters/cache.ts';
import { libraryInputs, readTarball } from '../src/build/catalog/starters/tarballs.ts';
import { readText } from '../src/build/catalog/examples/disk.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  // For unit tests: the runtime and the lint rules are not built, and hold only a package.json.
  options: { 'manifests-only': { type: 'boolean' } },
});
const [folder = 'packages/cli'] = positionals;

const packManifest = async (name: OwnPackage): Promise<Uint8Array> =>
  packFiles({ 'package.json': readText('package.json', `packages/${name}`) });

const [name, pack] = values['manifests-only']
  ? ['test-library.br', packManifest]
  : ['library.br', readTarball];

const library = await cached(name, libraryInputs, async (scratch) => {
  // Loaded here, so that a run that finds the library in the cache is quick.
  const { buildLibrary } = await import('../src/build/catalog/starters/library.ts');
  return encodeLibrary(await buildLibrary(pack, scratch));
});

mkdirSync(join(folder, 'dist'), { recursive: true });
writeFileSync(join(folder, libraryPath), library);
writeFileSync(join(folder, 'dist/main.js'), decodeLibrary(library).command['dist/main.js']!);
