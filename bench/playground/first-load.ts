import type { Browser } from '@playwright/test';

/** Lighthouse's "slow 4G". */
const network = { latency: 150, downloadThroughput: 1_600_000 / 8, uploadThroughput: 750_000 / 8 };

/** The milliseconds from asking for a page, with an empty cache, until the weather app shows in it. */
export async function timeFirstLoad(browser: Browser, url: string): Promise<number> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  try {
    await page.addInitScript(() => {
      const observer = new MutationObserver(() => {
        if (!document.querySelector('#root h1')) return;
        observer.disconnect();
        console.info('App shown at', Date.now());
      });
      observer.observe(document, { childList: true, subtree: true });
    });
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Network.enable');
    await devtools.send('Network.emulateNetworkConditions', { offline: false, ...network });

    const shown = page.waitForEvent('console', {
      predicate: (message) => message.text().startsWith('App shown at'),
      timeout: 60_000,
    });
    const start = Date.now();
    await page.goto(url, { waitUntil: 'commit' });
    return Number((await shown).text().split(' ').at(-1)) - start;
  } finally {
    await page.close();
  }
}
