// Refreshes templates/pins, the versions that starters and downloads install. See docs/starters.md.
import { execSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import semver from 'semver';
import {
  assertPinned,
  listRequirements,
  pinsFolder,
  readLockEntries,
} from '../src/build/catalog/starters/pins.ts';
import { readTemplate } from '../src/build/catalog/starters/templates.ts';
import { dependenciesOf, type LockEntries } from '../src/shared/starters/lock.ts';

const { keep } = parseArgs({ options: { keep: { type: 'boolean' } } }).values;

const { engines } = JSON.parse(readTemplate('starter')['package.json']!) as {
  engines: { node: string };
};
const oldestNode = semver.minVersion(engines.node)!.version;

const requirements = listRequirements().sort((a, b) => a.name.localeCompare(b.name, 'en'));
const dependencies: Record<string, string> = {};
// Where ranges differ, the one that starts highest counts. `assertPinned` then checks the others.
for (const { name, range } of requirements) {
  const other = dependencies[name];
  if (!other || semver.gt(semver.minVersion(range)!, semver.minVersion(other)!)) {
    dependencies[name] = range;
  }
}
const manifest = {
  name: 'pins',
  description: 'Written by `npm run pins`. See docs/starters.md.',
  private: true,
  dependencies,
};

const nameOf = (path: string): string => path.split('node_modules/').at(-1)!;

function npm(folder: string, command: string): LockEntries {
  const flags = '--package-lock-only --omit-lockfile-registry-resolved --no-audit --no-fund';
  // npm hands this checkout's location and settings down, and they are not meant for that folder.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([key]) => !/^npm_config_(local_prefix|allow_scripts)$/i.test(key),
    ),
  );
  execSync(`npm ${command} ${flags} --loglevel=error`, { cwd: folder, env, stdio: 'inherit' });
  return readLockEntries(folder);
}

function needingNewerNode(entries: LockEntries): string[] {
  return Object.keys(entries).filter(
    (path) => !semver.satisfies(oldestNode, entries[path]!.engines?.node ?? '*'),
  );
}

/**
 * Updates every package, except those that would bring in one that needs a newer Node. Each attempt
 * holds back such packages and one more level of their dependents.
 */
function update(folder: string, current: LockEntries): LockEntries {
  const lock = join(folder, 'package-lock.json');
  cpSync(lock, `${lock}.before`);
  const held = new Set<string>();
  for (;;) {
    const names = new Set(Object.keys(current).map(nameOf));
    const entries = npm(folder, `update ${[...names].filter((name) => !held.has(name)).join(' ')}`);
    const unfit = needingNewerNode(entries);
    if (unfit.length === 0) {
      if (held.size > 0) console.log(`Held back for Node ${oldestNode}: ${[...held].join(', ')}`);
      return entries;
    }

    const causes = new Set([...held, ...unfit.map(nameOf)]);
    const dependents = Object.keys(entries).filter(
      (from) =>
        from &&
        dependenciesOf(entries, from).some(
          ({ path, kind }) => kind !== 'optionalPeer' && causes.has(nameOf(path)),
        ),
    );
    const heldBefore = held.size;
    for (const name of [...causes, ...dependents.map(nameOf)]) held.add(name);
    if (held.size === heldBefore) return entries;
    cpSync(`${lock}.before`, lock);
  }
}

// In a temporary folder, so that a failure leaves the pins as they were.
const folder = mkdtempSync(join(tmpdir(), 'pins-'));
try {
  cpSync(pinsFolder, folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  const completed = npm(folder, 'install');
  const entries = keep ? completed : update(folder, completed);

  const unfit = needingNewerNode(entries).map(
    (path) => `${nameOf(path)} ${entries[path]!.version}`,
  );
  if (unfit.length > 0) {
    throw new Error(
      `These do not run on Node ${oldestNode}: ${unfit.join(', ')}. ` +
        'Lower the range of the library that brings them in.',
    );
  }
  assertPinned(requirements, entries);
  for (const file of ['package.json', 'package-lock.json']) {
    cpSync(join(folder, file), join(pinsFolder, file));
  }
  console.log(`Pinned ${Object.keys(entries).length - 1} packages. Run "npm test" to try them.`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
