import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { decodeLibrary, libraryPath } from '../library-file.ts';

export type Tree = Record<string, string | Uint8Array>;

export function writeTree(folder: string, files: Tree) {
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
    fs.writeFileSync(join(folder, path), content);
  }
}

/** Everything in a folder: a file's text, or `(folder)` or `(link)`. */
export function readTree(folder: string) {
  const entries = fs.readdirSync(folder, { recursive: true, withFileTypes: true }).map((entry) => {
    const path = join(entry.parentPath, entry.name);
    const other = entry.isDirectory() ? '(folder)' : '(link)';
    return [
      relative(folder, path),
      entry.isFile() ? fs.readFileSync(path, 'utf8') : other,
    ] as const;
  });
  return Object.fromEntries(entries);
}

/**
 * Builds the command into a temporary package that is laid out like the real one. Its library is
 * the real one, but the runtime's and the lint rules' tarballs hold only a package.json.
 */
export function useBuiltCommand() {
  const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'de-comp-')));
  const installed = join(scratch, 'package');
  const cli = join(installed, 'packages/cli');
  const main = join(cli, 'dist/main.js');

  beforeAll(() => {
    writeTree(installed, { 'package.json': '{ "name": "de-comp", "type": "module" }' });
    fs.symlinkSync(resolve('node_modules'), join(installed, 'node_modules'), 'junction');
    execFileSync(process.execPath, ['scripts/build-command.ts', cli, '--manifests-only']);
  }, 120_000);
  afterAll(() => fs.rmSync(scratch, { recursive: true }));

  return {
    installed,
    main,
    library: () => decodeLibrary(fs.readFileSync(join(cli, libraryPath))),
    folder(files: Tree = {}) {
      const folder = fs.mkdtempSync(join(scratch, 'project-'));
      writeTree(folder, files);
      return folder;
    },
    run(cwd: string, args: string[], env = {}) {
      return spawnSync(process.execPath, [main, ...args], { cwd, env, encoding: 'utf8' });
    },
  };
}
