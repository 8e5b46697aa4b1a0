import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect } from 'vitest';
import { pinsFolder } from '../../../src/build/catalog/starters/pins.ts';
import { install, run } from './host.ts';

/** Unpacks a project's archive into `folder`, and returns the project's own folder there. */
export function unzipProject(archive: Uint8Array, folder: string) {
  const entries = Object.entries(unzipSync(archive));
  for (const [path, bytes] of entries) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
  return join(folder, entries[0]![0].split('/')[0]!);
}

/** Writes an empty app. It starts with the pins as its lock file, so npm prefers those versions. */
export function createApp(folder: string, dependencies: Record<string, string>) {
  mkdirSync(folder, { recursive: true });
  const manifest = { private: true, type: 'module', dependencies };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  cpSync(join(pinsFolder, 'package-lock.json'), join(folder, 'package-lock.json'));
  return folder;
}

/** Edits a file that a dev server watches. It is never empty in between, as after a plain write. */
export function editWatchedFile(path: string, before: string, after: string) {
  const code = readFileSync(path, 'utf8');
  expect(code).toContain(before);
  writeFileSync(path, code.replace(before, after.padEnd(before.length)), { flag: 'r+' });
}

const readLock = (project: string) =>
  JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8'));

/** npm must accept the lock file on the host's Node, and find nothing in it to correct. */
export async function installProject(project: string) {
  const shipped = readLock(project);
  const log = await install(project, 'ci --engine-strict');
  await run(project, 'npm install --package-lock-only --offline --omit-lockfile-registry-resolved');
  expect(readLock(project)).toEqual(shipped);
  return log;
}
