import { execFileSync } from 'node:child_process';

interface Machine {
  /** The user is root, and the system has apt. */
  canUseApt: boolean;
  /** Throws if the command fails. */
  run(command: string, ...args: string[]): void;
}

export function run(command: string, ...args: string[]): void {
  execFileSync(command, args, { stdio: 'inherit' });
}

/**
 * Installs Debian's Chromium where apt has it, and Playwright's own build elsewhere. Both are the
 * full browser: the headless shell hides faults that readers meet.
 */
export function installChromium({ canUseApt, run }: Machine): void {
  if (canUseApt) {
    try {
      run('apt-get', 'update', '-qq');
      run('apt-get', 'install', '-y', '-qq', '--no-install-recommends', 'chromium');
      return;
    } catch {
      // Ubuntu, for one, has no such package.
      console.warn("apt could not install chromium. Trying Playwright's build.");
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
