import { exec, execFile } from 'node:child_process';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { libraryPath, packCommand, type OwnPackage } from '@de-comp/cli/library-file';
import { cached } from './cache.ts';

/** The folders that the command's library is made from, and those of the code that makes it. */
export const libraryInputs = ['examples', 'packages', 'templates', 'src/build', 'src/shared'];

async function npmPack(name: OwnPackage, scratch: string): Promise<Uint8Array> {
  // An outer npm command hands its flags down, so this one sets those that matter.
  await promisify(exec)('npm pack --dry-run=false --ignore-scripts=false --loglevel=error', {
    cwd: join('packages', name),
    env: { ...process.env, npm_config_pack_destination: scratch },
  });
  const [tarball = ''] = await readdir(scratch);
  return readFile(join(scratch, tarball));
}

/** The command packs itself, so that this tarball is the one that it writes to a vendor/. */
async function buildCommand(scratch: string): Promise<Uint8Array> {
  // The script needs these too. Two processes that built the runtime at once would share its dist/.
  await Promise.all([readTarball('runtime'), readTarball('eslint-config')]);
  await promisify(execFile)(process.execPath, ['scripts/build-command.ts', scratch]);
  return packCommand(await readFile(join(scratch, libraryPath)));
}

/** The tarball of one of our packages. It is packed again only after a change. */
export async function readTarball(name: OwnPackage): Promise<Uint8Array<ArrayBuffer>> {
  try {
    return await (name === 'cli'
      ? cached('cli.tgz', libraryInputs, buildCommand)
      : cached(`${name}.tgz`, [`packages/${name}`], (scratch) => npmPack(name, scratch)));
  } catch (cause) {
    const { message, stdout = '' } = cause as Error & { stdout?: string };
    throw new Error(`packages/${name} could not be packed. ${message}\n${stdout}`, { cause });
  }
}
