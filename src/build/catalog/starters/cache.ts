import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';

const cache = resolve('.cache/tarballs');

const rootFiles = ['package.json', 'package-lock.json', 'tsconfig.json'];

function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules' && name !== 'dist')
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? filesIn(path) : entry.isFile() ? path : [];
    });
}

function fingerprint(folders: readonly string[]): string {
  const hash = createHash('sha256');
  for (const path of [...rootFiles, ...folders.flatMap(filesIn)]) {
    hash.update(`\0${path}\0`).update(readFileSync(path));
  }
  return hash.digest('hex').slice(0, 16);
}

/** Makes a file's bytes. `scratch` is an empty folder, which is deleted afterwards. */
type Make = (scratch: string) => Promise<Uint8Array>;

async function store(path: string, make: Make): Promise<void> {
  await mkdir(cache, { recursive: true });
  const scratch = await mkdtemp(join(cache, 'packing-'));
  try {
    // Another process may be reading the cache, so the file appears there whole.
    await writeFile(join(scratch, 'result'), await make(scratch));
    await rename(join(scratch, 'result'), path);
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

const making = new Map<string, Promise<void>>();

/** The result of `make`, which runs again only after a change in one of the `inputs` folders. */
export async function cached(
  name: string,
  inputs: readonly string[],
  make: Make,
): Promise<Uint8Array<ArrayBuffer>> {
  const path = join(cache, `${fingerprint(inputs)}-${name}`);
  if (!existsSync(path) && !making.has(path)) {
    making.set(
      path,
      store(path, make).finally(() => making.delete(path)),
    );
  }
  await making.get(path);
  return new Uint8Array(await readFile(path));
}
