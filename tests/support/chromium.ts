import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type LaunchOptions } from '@playwright/test';

// Chromium without its windows, which opens a tab in a fraction of the time.
const headlessShell = 'chromium-headless-shell';

function findOnPath(command: string): string | undefined {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, command))
    .find((path) => existsSync(path));
}

function findChromium(): string | undefined {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROMIUM_PATH names no file: ${chosen}`);
  const playwrights = chromium.executablePath();
  const installed = findOnPath(headlessShell) ?? findOnPath('chromium');
  return chosen || installed || (existsSync(playwrights) ? playwrights : undefined);
}

function installChromium(): void {
  const run = (command: string, ...args: string[]): unknown =>
    execFileSync(command, args, { stdio: 'inherit' });
  if (process.getuid?.() === 0 && findOnPath('apt-get')) {
    run('apt-get', 'update', '-qq');
    run('apt-get', 'install', '-y', '-qq', '--no-install-recommends', headlessShell);
  } else {
    run(process.execPath, 'node_modules/@playwright/test/cli.js', 'install', 'chromium');
  }
}

/** How to launch Chromium so that it reaches nothing but loopback. Installs one if there is none. */
export function chromiumLaunchOptions(): LaunchOptions {
  if (!findChromium()) installChromium();
  return {
    executablePath: findChromium(),
    args: [
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost, EXCLUDE ::1',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
      '--disable-gpu',
      '--no-first-run',
      // As in a desktop browser, a preview gets its own process. The headless shell must be asked.
      '--site-per-process',
    ],
  };
}
