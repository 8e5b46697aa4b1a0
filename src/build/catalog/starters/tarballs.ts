import { exec } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, readFile, rename, rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { readFolder, readText } from '../examples/disk.ts';

const root = resolve('.');
const cache = resolve('.cache/tarballs');

/** Our packages, by their folder in packages/, and what else goes into building each. */
const otherInputs = { runtime: [], cli: ['templates/generator'], 'eslint-config': [] };

export type OwnPackage = keyof typeof otherInputs;

export const ownPackages = Object.keys(otherInputs) as OwnPackage[];

function fingerprint(name: OwnPackage): string {
  const inputs = [
    ...[`packages/${name}`, ...otherInputs[name]].map((folder) => readFolder(folder, root)),
    ...['tsconfig.json', 'package-lock.json'].map((file) => readText(file, root)),
  ];
  return createHash('sha256').update(JSON.stringify(inputs)).digest('hex').slice(0, 16);
}

async function pack(name: OwnPackage, destination: string): Promise<void> {
  await mkdir(cache, { recursive: true });
  const scratch = await mkdtemp(join(cache, 'packing-'));
  try {
    // An outer npm command hands its flags down, so this one sets those that matter.
    await promisify(exec)('npm pack --dry-run=false --ignore-scripts=false --loglevel=error', {
      cwd: join(root, 'packages', name),
      env: { ...process.env, npm_config_pack_destination: scratch },
    });
    const [tarball = ''] = await readdir(scratch);
    await rename(join(scratch, tarball), destination);
  } catch (cause) {
    const { message, stdout = '' } = cause as Error & { stdout?: string };
    throw new Error(`packages/${name} could not be packed. ${message}\n${stdout}`, { cause });
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

const packing = new Map<string, Promise<void>>();

/** What `npm pack` makes of one of our packages. It is packed again only after a change. */
export async function readTarball(name: OwnPackage): Promise<Uint8Array<ArrayBuffer>> {
  const path = join(cache, `${name}-${fingerprint(name)}.tgz`);
  if (!existsSync(path) && !packing.has(path)) {
    packing.set(
      path,
      pack(name, path).finally(() => packing.delete(path)),
    );
  }
  await packing.get(path);
  return new Uint8Array(await readFile(path));
}
