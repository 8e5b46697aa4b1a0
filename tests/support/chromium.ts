import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type LaunchOptions } from '@playwright/test';
import { installChromium, run } from './install-chromium.ts';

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
  return chosen || findOnPath('chromium') || (existsSync(playwrights) ? playwrights : undefined);
}

/** Installs Chromium if the machine has none. */
export function ensureChromium(): void {
  if (findChromium()) return;
  installChromium({ canUseApt: process.getuid?.() === 0 && Boolean(findOnPath('apt-get')), run });
}

const disabledFeatures = [
  // The address bar's pop-ups are pages that no test sees, and cost a second of CPU in each context.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  // This list replaces Playwright's own, so it repeats what Playwright needs to drive a page.
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'MediaRouter',
  'OptimizationHints',
  'PaintHolding',
];

/** How to launch Chromium so that it reaches nothing but loopback. */
export function chromiumLaunchOptions({ install = true } = {}): LaunchOptions {
  if (install) ensureChromium();
  return {
    executablePath: findChromium(),
    args: [
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost, EXCLUDE ::1',
      '--disable-background-networking',
      '--disable-component-update',
      `--disable-features=${disabledFeatures.join()}`,
      '--disable-sync',
      '--disable-quic',
      '--disable-gpu',
      '--no-first-run',
      // As in a desktop browser, a preview gets its own process.
      '--site-per-process',
    ],
  };
}
