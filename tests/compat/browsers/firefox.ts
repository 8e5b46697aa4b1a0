import { launch, type Frame, type KeyInput } from 'puppeteer-core';
import { previewSelector, windowSize, type Driver, type Scope } from './driver.ts';
import { requireProgram } from './install.ts';

const preferences = {
  // Nothing but loopback can be reached.
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.update.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'toolkit.telemetry.enabled': false,
  // Puppeteer switches these off, and readers have them on.
  'fission.webContentIsolationStrategy': 1,
  'fission.bfcacheInParent': true,
};

export async function launchFirefox(url: string): Promise<Driver> {
  const browser = await launch({
    browser: 'firefox',
    executablePath: requireProgram(['firefox-esr', 'firefox'], 'firefox-esr'),
    headless: true,
    defaultViewport: windowSize,
    extraPrefsFirefox: preferences,
    timeout: 120_000,
  });
  const page = await browser.newPage();
  await page.goto(url, { timeout: 120_000 });

  const scopeOf = (findFrame: () => Promise<Frame>): Scope => ({
    evaluate: async (script, ...args) =>
      (await findFrame()).evaluate(`(${script})(...${JSON.stringify(args)})`) as never,
    click: async (selector) => (await findFrame()).click(selector),
  });

  return {
    page: scopeOf(async () => page.mainFrame()),
    preview: scopeOf(async () => {
      const frame = await (await page.$(previewSelector))?.contentFrame();
      if (!frame) throw new Error('The page has no preview frame.');
      return frame;
    }),
    type: (text) => page.keyboard.type(text),
    async pressControl(key) {
      await page.keyboard.down('Control');
      await page.keyboard.press(key as KeyInput);
      await page.keyboard.up('Control');
    },
    close: () => browser.close(),
  };
}
