import { execFileSync } from 'node:child_process';

/** Chromium without its windows, which opens a tab in a fraction of the time. */
export const headlessShell = 'chromium-headless-shell';

interface Machine {
  /** The user is root, and the system has apt. */
  canUseApt: boolean;
  /** Throws if the command fails. */
  run(command: string, ...args: string[]): void;
}

export function run(command: string, ...args: string[]): void {
  execFileSync(command, args, { stdio: 'inherit' });
}

/** Installs Debian's headless shell where apt has it, and Playwright's own build elsewhere. */
export function installChromium({ canUseApt, run }: Machine): void {
  if (canUseApt) {
    try {
      run('apt-get', 'update', '-qq');
      run('apt-get', 'install', '-y', '-qq', '--no-install-recommends', headlessShell);
      return;
    } catch {
      // Ubuntu, for one, has no such package.
      console.warn(`apt could not install ${headlessShell}. Trying Playwright's Chromium.`);
    }
  }
  try {
    const libraries = canUseApt ? ['--with-deps'] : [];
    run(
      process.execPath,
      'node_modules/@playwright/test/cli.js',
      'install',
      ...libraries,
      'chromium',
    );
  } catch (cause) {
    throw new Error(
      'Chromium could not be installed. Install Chrome or Chromium, and set CHROMIUM_PATH to it.',
      { cause },
    );
  }
}
