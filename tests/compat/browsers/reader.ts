import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { afterAll, beforeAll, expect } from 'vitest';
import type { PlaygroundRoot } from '../../../src/playground/handle.ts';
import { run } from '../../install/support/host.ts';
import { siteBase, siteDirectory } from '../../support/site.ts';
import type { Driver, Scope } from './driver.ts';
import { launchFirefox } from './firefox.ts';
import { launchWebKit } from './webkit.ts';

export const browsers = { Firefox: launchFirefox, WebKit: launchWebKit };

/** Like `expect`, but reads again until the assertion holds. */
export function eventually<Value>(read: () => Promise<Value>) {
  return expect.poll(read, { timeout: 45_000, interval: 100 });
}

/** The text of all that a selector matches. */
export function textOf(scope: Scope, selector: string) {
  return scope.evaluate(
    (css) => Array.from(document.querySelectorAll(css), (each) => each.textContent).join('\n'),
    selector,
  );
}

/** The built site in one browser, with what a reader does in a page's first playground. */
export class Reader {
  driver!: Driver;
  siteUrl = '';

  /**
   * Opens an address below the site's base, as a link would. Firefox's own command for this can
   * fail or never answer, after Back or while the last page is loading.
   */
  async visit(address: string) {
    const url = this.siteUrl + address;
    await this.navigate(url, () =>
      this.driver.page.evaluate((url) => void setTimeout(() => location.assign(url)), url),
    );
  }

  /** Does something that leaves the page, and waits until another document has loaded at `url`. */
  async navigate(url: string, leave: () => Promise<void>) {
    const { page } = this.driver;
    const mark = randomUUID();
    await page.evaluate((mark) => void Object.assign(window, { mark }), mark);
    await leave();
    // Firefox may show a blank document between the two.
    const read = (mark: string) => ({
      hasLeft: Reflect.get(window, 'mark') !== mark,
      path: location.pathname,
      state: document.readyState,
    });
    await eventually(() => page.evaluate(read, mark)).toEqual({
      hasLeft: true,
      path: new URL(url).pathname,
      state: 'complete',
    });
  }

  async openPlayground(address: string) {
    await this.visit(address);
    await this.waitForPlayground();
  }

  async waitForPlayground() {
    await this.driver.page.evaluate(() =>
      document
        .querySelector('[data-playground]')!
        .scrollIntoView({ block: 'center', behavior: 'instant' }),
    );
    await eventually(() => textOf(this.driver.page, '.cm-content')).not.toBe('');
    await eventually(() => this.status()).toBe('ready');
  }

  status() {
    return this.driver.page.evaluate(
      () => document.querySelector<HTMLElement>('[data-playground]')!.dataset.status,
    );
  }

  problem() {
    return textOf(this.driver.page, '.pg-problem');
  }

  previewText() {
    return textOf(this.driver.preview, '#root');
  }

  files() {
    return this.driver.page.evaluate(async () =>
      (await document.querySelector<PlaygroundRoot>('[data-playground]')!.playground!).files(),
    );
  }

  /** Changes one file, and puts the caret on its last line. */
  async write(path: string, text: string) {
    await this.driver.page.evaluate(
      async (file, code) => {
        const root = document.querySelector<PlaygroundRoot>('[data-playground]')!;
        const playground = await root.playground!;
        playground.replaceFiles({ ...playground.files(), [file]: code }, 'Replaced.');
      },
      path,
      text,
    );
    await this.openFile(path);
  }

  /** Shows a file in the editor, with the caret on its last line. */
  async openFile(path: string) {
    await this.driver.page.evaluate(async (file) => {
      const root = document.querySelector<PlaygroundRoot>('[data-playground]')!;
      const playground = await root.playground!;
      playground.openFile(file, playground.files()[file]!.split('\n').length);
    }, path);
  }

  /** Types at the editor's caret. WebKit's driver moves the focus whenever it reads the preview. */
  async type(text: string) {
    await this.driver.page.evaluate(() => {
      window.focus();
      document.querySelector<HTMLElement>('.cm-content')!.focus();
    });
    await this.driver.type(text);
  }

  /** Clicks the playground's button of that title. */
  press(title: string) {
    return this.driver.page.click(`[data-playground] [title="${title}"]`);
  }
}

/** Serves the built site and starts a browser, for the tests of the enclosing `describe`. */
export function useReader(launch: (url: string) => Promise<Driver>) {
  const reader = new Reader();
  const server = createServer();

  beforeAll(async () => {
    // `npm test` leaves a build behind, so this is for a run of these tests alone.
    if (!existsSync(join(siteDirectory, 'index.html'))) await run('.', 'npm run build:test-site');
    const serveFile = sirv(siteDirectory, { etag: true, maxAge: 3600 });
    server.on('request', (request, response) => {
      request.url = request.url!.slice(siteBase.length - 1);
      serveFile(request, response);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    reader.siteUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}${siteBase}`;
    reader.driver = await launch(`${reader.siteUrl}demos/minimal/`);
  });
  afterAll(async () => {
    server.close();
    await reader.driver?.close();
  });
  return reader;
}
