// Builds the library that the command carries. scripts/build-command.ts runs this.
import { execFileSync } from 'node:child_process';
import { globSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Library, OwnPackage } from '@de-comp/cli/library-file';
import type { Files } from '../../../shared/example.ts';
import { starters } from '../../../shared/starters/catalogue.ts';
import { readText } from '../examples/disk.ts';
import { buildItems } from '../items/items.ts';
import { readSamples } from '../samples.ts';
import { readKit } from './read-kit.ts';
import { readStarter } from './read-starter.ts';
import { readManifest } from './templates.ts';

const folder = 'packages/cli';

/** The files of the command's package, apart from the library. */
function readCommand(scratch: string): Files {
  const bundle = join(scratch, 'main.js');
  execFileSync(process.execPath, [`${folder}/build.js`, bundle]);

  // The scripts work only in this repository.
  const { scripts: _scripts, ...manifest } = readManifest(folder);
  const listed = (manifest.files as string[]).filter((path) => !/^(!|dist$)/.test(path));
  const patterns = ['LICENSE', 'README.md', ...listed.flatMap((path) => [path, `${path}/**`])];
  const paths = globSync(patterns, { cwd: folder, exclude: ['**/*.test.*'] })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll(sep, '/'));
  return {
    'package.json': `${JSON.stringify(manifest, null, 2)}\n`,
    ...Object.fromEntries(paths.sort().map((path) => [path, readText(path, folder)])),
    'dist/main.js': readFileSync(bundle, 'utf8'),
  };
}

export async function buildLibrary(
  pack: (name: OwnPackage) => Promise<Uint8Array>,
  scratch: string,
): Promise<Library> {
  // The command cannot hold its own tarball. `new` packs it, and corrects its hash in the lock file.
  const kit = await readKit(async (name) => (name === 'cli' ? new Uint8Array() : pack(name)));
  const projects = starters.map(async (starter) => {
    const { files } = await readStarter(starter, { ...kit, vendor: {} });
    return [starter.name, files as Files] as const;
  });
  const base64 = async (name: OwnPackage): Promise<string> =>
    Buffer.from(await pack(name)).toString('base64');

  return {
    version: readManifest(folder).version!,
    starters: Object.fromEntries(await Promise.all(projects)),
    items: buildItems(),
    samples: readSamples(),
    tarballs: { runtime: await base64('runtime'), 'eslint-config': await base64('eslint-config') },
    command: readCommand(scratch),
  };
}
