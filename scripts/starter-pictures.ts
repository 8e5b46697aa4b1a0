// Photographs each starter's app for the gallery, in light and dark. Run it after changing their look.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { resolve } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import sirv from 'sirv';
import { buildDemo } from '../src/build/integrations/demos.ts';
import { starters } from '../src/shared/starters/catalogue.ts';
import { chromiumLaunchOptions } from '../tests/support/chromium.ts';

interface Scene {
  /** The window's width. Every picture has the same shape and the same size in pixels. */
  width: number;
  /** What a person does before the picture is taken. */
  arrange(page: Page): Promise<void>;
}

const scenes: Record<string, Scene> = {
  minimal: {
    width: 640,
    arrange: (page) => page.getByRole('button', { name: 'One more' }).click({ clickCount: 3 }),
  },
  component: {
    width: 800,
    arrange: (page) => page.getByRole('button', { name: /Tacos/ }).click(),
  },
  weather: {
    width: 1120,
    arrange: (page) => page.getByRole('heading', { name: 'Zürich' }).waitFor(),
  },
  todos: {
    width: 800,
    async arrange(page) {
      for (const title of ['Book the night train', 'Water the tomatoes', 'Fix the bike light']) {
        await page.getByRole('button', { name: 'New todo' }).click();
        await page.getByLabel('Title').fill(title);
        await page.getByRole('button', { name: 'Save' }).click();
      }
      await page.getByRole('checkbox', { name: 'Book the night train' }).click();
    },
  },
};

const builds = resolve('.cache/starter-pictures');
const server = createServer(sirv(builds, { dev: true })).listen(0, '127.0.0.1');
await once(server, 'listening');
const browser = await chromium.launch(chromiumLaunchOptions());

try {
  for (const { name, example } of starters) {
    const scene = scenes[name];
    if (!scene) throw new Error(`The ${name} starter needs a scene in this script.`);
    await buildDemo(example, `${builds}/${name}`);

    for (const colorScheme of ['light', 'dark'] as const) {
      const page = await browser.newPage({
        colorScheme,
        reducedMotion: 'reduce',
        viewport: { width: scene.width, height: scene.width * 0.625 },
        deviceScaleFactor: 1120 / scene.width,
      });
      // The sample weather follows the date, and a summer's day shows it best.
      await page.clock.setSystemTime('2026-06-15T10:30:00Z');
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/${name}/`);
      await scene.arrange(page);
      await page.mouse.click(1, 1);
      await page.screenshot({ path: `src/components/gallery/pictures/${name}-${colorScheme}.png` });
      await page.close();
    }
  }
} finally {
  await browser.close();
  server.close();
}
