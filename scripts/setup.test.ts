import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import semver from 'semver';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { installChromium } from '../tests/support/install-chromium.ts';

describe('check-setup', () => {
  function checkSetup({ installed = true, nodeFlags = [] as string[] }) {
    const cwd = mkdtempSync(join(tmpdir(), 'setup-'));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    if (installed) mkdirSync(join(cwd, 'node_modules/astro'), { recursive: true });
    return spawnSync(process.execPath, [...nodeFlags, resolve('scripts/check-setup.mjs')], {
      cwd,
      env: { ...process.env, npm_config_ignore_scripts: 'true' },
      encoding: 'utf8',
    });
  }

  test('is silent when all is in place', () => {
    expect(checkSetup({})).toMatchObject({ status: 0, stderr: '' });
  });

  test('names ignore-scripts and the fix when Node cannot run TypeScript', () => {
    const { status, stderr } = checkSetup({ nodeFlags: ['--no-experimental-strip-types'] });
    expect(status).toBe(1);
    expect(stderr).toMatch(/need the Node 24.*ignore-scripts setting.*npm rebuild node/s);
  });

  test('says so when nothing is installed', () => {
    expect(checkSetup({ installed: false }).stderr).toMatch(/not installed.*npm ci/s);
  });
});

test.each(['package.json', 'packages/cli/package.json'])(
  'every Node that %s allows is one that its dependencies run on',
  (path) => {
    const read = (file: string) => JSON.parse(readFileSync(file, 'utf8'));
    const { engines, dependencies } = read(path);
    const unfit = Object.keys(dependencies).filter(
      (name) =>
        !semver.subset(
          engines.node,
          read(`node_modules/${name}/package.json`).engines?.node ?? '*',
        ),
    );
    expect(unfit).toEqual([]);
  },
);

describe('installChromium', () => {
  function commandsRun(canUseApt: boolean, failing?: RegExp) {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const commands: string[] = [];
    installChromium({
      canUseApt,
      run(...words) {
        commands.push(words.join(' '));
        if (failing?.test(commands.at(-1)!)) throw new Error('exit 100');
      },
    });
    return commands;
  }

  test('uses apt as root on Debian', () => {
    expect(commandsRun(true).at(-1)).toMatch(/^apt-get install .* chromium$/);
  });

  test('falls back to Playwright when apt lacks the package, as on Ubuntu', () => {
    expect(commandsRun(true, /^apt-get install/).at(-1)).toMatch(/install --with-deps chromium$/);
  });

  test('uses only Playwright without root', () => {
    expect(commandsRun(false)).toEqual([expect.stringMatching(/cli\.js install chromium$/)]);
  });

  test('names CHROMIUM_PATH when nothing works', () => {
    expect(() => commandsRun(true, /install/)).toThrow('set CHROMIUM_PATH');
  });
});
