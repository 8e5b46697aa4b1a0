// pnpm and Yarn do not read npm's lock file. This registry offers them only the pinned versions, so
// that no new release can fail a test, and it records the names that they ask for.
import { execSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';
import { pinsFolder, readLockEntries } from '../../../src/build/catalog/starters/pins.ts';

const upstream = execSync('npm config get registry', { encoding: 'utf8' })
  .trim()
  .replace(/\/$/, '');
const pins = readLockEntries(pinsFolder);

/** Yarn 1 would download the binaries of every system. */
function isForThisSystem(name: string) {
  const { os, cpu } = (pins[`node_modules/${name}`] ?? {}) as { os?: string[]; cpu?: string[] };
  return (os?.includes(process.platform) ?? true) && (cpu?.includes(process.arch) ?? true);
}

function describePackage(name: string, locks: (typeof pins)[]) {
  const versions = locks
    .flatMap((lock) => Object.entries(lock))
    .filter(([path]) => `/${path}`.endsWith(`/node_modules/${name}`))
    .map(([, { integrity, optionalDependencies = {}, optional: _, ...entry }]) => ({
      ...entry,
      name,
      optionalDependencies: Object.fromEntries(
        Object.entries(optionalDependencies).filter(([other]) => isForThisSystem(other)),
      ),
      dist: {
        integrity,
        tarball: `${upstream}/${name}/-/${name.split('/').at(-1)}-${entry.version}.tgz`,
      },
    }));
  if (versions.length === 0) return undefined;
  return {
    name,
    'dist-tags': { latest: versions[0]!.version },
    versions: Object.fromEntries(versions.map((entry) => [entry.version, entry])),
    // Package managers hold back releases that are too new.
    time: Object.fromEntries(versions.map(({ version }) => [version, '2020-01-01T00:00:00.000Z'])),
  };
}

/** Serves until the test ends. It also offers what the lock files in `folders` hold. */
export async function startPinnedRegistry(...folders: string[]) {
  const locks = [pins, ...folders.map(readLockEntries)];
  const asked = new Set<string>();
  const server = createServer((request, response) => {
    // npm asks here for a tarball that is not in its cache, if its address is the public registry's.
    if (request.url!.endsWith('.tgz')) {
      return void response.writeHead(307, { location: upstream + request.url }).end();
    }
    const name = decodeURIComponent(request.url!.slice(1));
    asked.add(name);
    const found = describePackage(name, locks);
    response.writeHead(found ? 200 : 404, { 'content-type': 'application/json' });
    response.end(JSON.stringify(found ?? { error: 'Not found' }));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return { address: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, asked };
}
