import { test as base, expect } from '@playwright/test';

const loopback = new Set(['127.0.0.1', 'localhost', '[::1]']);

interface Fixtures {
  /** Console errors and uncaught exceptions so far, from every page and frame of the test. */
  consoleErrors: string[];
  loopbackOnly: void;
}

/** Playwright's `test`, failing on any request that would leave the machine. */
export const test = base.extend<Fixtures>({
  loopbackOnly: [
    async ({ context }, use) => {
      const blocked: string[] = [];
      // The browser's launch options do the blocking. A route would switch its cache off.
      context.on('request', (request) => {
        const { protocol, hostname } = new URL(request.url());
        if (protocol.startsWith('http') && !loopback.has(hostname)) blocked.push(request.url());
      });
      await use();
      expect(blocked, 'requests outside loopback').toEqual([]);
    },
    { auto: true },
  ],
  consoleErrors: async ({ context }, use) => {
    const errors: string[] = [];
    context.on('console', (message) => {
      if (message.type() === 'error') errors.push(message.text());
    });
    context.on('weberror', (error) => errors.push(String(error.error())));
    await use(errors);
  },
});

export { expect };
