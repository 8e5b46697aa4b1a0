// Photographs each starter's app for the gallery, in light and dark. Run it after changing their look.
// Usage: npm run pictures [starter…]
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import sirv from 'sirv';
import { readStarter } from '../src/build/catalog/starters/read-starter.ts';
import { buildDemo } from '../src/build/integrations/demos.ts';
import { starters, type Starter } from '../src/shared/starters/catalogue.ts';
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
  conduit: {
    width: 1120,
    arrange: (page) => page.getByRole('heading', { name: 'Popular Tags' }).waitFor(),
  },
  next: {
    width: 960,
    async arrange(page) {
      // The stream opens once React has hydrated the body, which is replaced below.
      await Promise.all([page.waitForResponse('**/api/todos/events'), page.reload()]);
      const titles = ['Plan the picnic', 'Bake the bread', 'Find the blanket'];
      const changes = titles.map((title, index) => ({
        type: 'save',
        todo: { id: `${index}`, title, description: '', completed: index === 0, createdAt: index },
      }));
      await page.request.post(`${page.url()}api/todos/changes`, {
        data: { requestId: 'picture', changes },
        failOnStatusCode: true,
      });
      const window = `<iframe src="/" style="flex: 1; border: 1px solid var(--ui-border);
        border-top: 22px solid var(--ui-border); border-radius: 12px; box-shadow: var(--ui-shadow)"></iframe>`;
      await page.locator('body').evaluate((body, windows) => {
        body.style.cssText =
          'display: flex; gap: 28px; padding: 36px; background: var(--ui-surface-sunken)';
        body.innerHTML = windows;
      }, window.repeat(2));
      for (const index of [0, 1]) {
        await page.frameLocator('iframe').nth(index).getByText(titles[2]!).waitFor();
      }
    },
  },
};

/** Installs and builds a starter that has a server of its own, and starts that server. */
async function startServer(starter: Starter): Promise<{ address: string; stop(): void }> {
  const folder = mkdtempSync(join(tmpdir(), 'starter-'));
  for (const [path, content] of Object.entries((await readStarter(starter)).files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  const env = {
    ...process.env,
    NEXT_TELEMETRY_DISABLED: '1',
    // npm hands down these settings of this checkout.
    npm_config_local_prefix: undefined,
    npm_config_allow_scripts: undefined,
  };
  execSync('npm ci && npm run build', { cwd: folder, env, stdio: 'inherit' });
  const command = 'node_modules/next/dist/bin/next start apps/next --hostname 127.0.0.1 --port 0';
  const child = spawn(process.execPath, command.split(' '), { cwd: folder, env });
  child.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const address = await new Promise<string>((found, fail) => {
    child.stdout.on('data', (text) => /http:\S+/.exec(String(text))?.forEach(found));
    child.on('exit', () => fail(new Error(`The ${starter.name} starter did not start.`)));
  });
  return { address, stop: () => child.kill() };
}

const wanted = process.argv.slice(2);
const stops: (() => void)[] = [];
const builds = resolve('.cache/starter-pictures');
const server = createServer(sirv(builds, { dev: true })).listen(0, '127.0.0.1');
await once(server, 'listening');
const browser = await chromium.launch(chromiumLaunchOptions());

try {
  for (const starter of starters) {
    const { name, example, template } = starter;
    if (wanted.length > 0 && !wanted.includes(name)) continue;
    const scene = scenes[name];
    if (!scene) throw new Error(`The ${name} starter needs a scene in this script.`);
    const own = template && (await startServer(starter));
    if (own) stops.push(own.stop);
    else await buildDemo(example, `${builds}/${name}`);
    const address =
      own?.address ?? `http://127.0.0.1:${(server.address() as AddressInfo).port}/${name}/`;

    for (const colorScheme of ['light', 'dark'] as const) {
      const page = await browser.newPage({
        colorScheme,
        reducedMotion: 'reduce',
        viewport: { width: scene.width, height: scene.width * 0.625 },
        deviceScaleFactor: 1120 / scene.width,
      });
      // The sample weather follows the date, and a summer's day shows it best.
      await page.clock.setSystemTime('2026-06-15T10:30:00Z');
      await page.goto(address);
      await scene.arrange(page);
      await page.mouse.click(1, 1);
      await page.screenshot({ path: `src/components/gallery/pictures/${name}-${colorScheme}.png` });
      await page.close();
    }
  }
} finally {
  await browser.close();
  server.close();
  for (const stop of stops) stop();
}
