// The same edit to the same widget, typed in the playground and saved under Vite's dev server.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { Frame, Page } from '@playwright/test';
import react from '@vitejs/plugin-react';
import { createServer } from 'vite';
import { readExample } from '../../src/build/catalog/examples/index.ts';
import { sourceAliases } from '../../src/build/source-aliases.ts';
import type { Playground } from '../../tests/support/playground.ts';

const widget = 'components/forecast/src/ui/forecast-widget.tsx';
const opening = /^export function ForecastWidget\(.*\{$/m;

/** Edits come at about the pace of typing. */
const pauseMs = 150;

/** Makes one edit, and gives the milliseconds until the edited widget rendered. */
export type EditOnce = () => Promise<number>;

interface Probe {
  keyDownAt: number;
  text?: string;
  renderedAt: number;
}

declare const probe: Probe;

/** Puts a probe in the page and its frames. All times are on the clock that processes share. */
export async function installProbe(page: Page): Promise<void> {
  await page.addInitScript(() => {
    const installed: Probe = { keyDownAt: 0, renderedAt: 0 };
    const onKey = (event: Event): void => {
      installed.keyDownAt = Date.now() - (performance.now() - event.timeStamp);
    };
    addEventListener('keydown', onKey, true);
    const rendered = (text: string): void => {
      if (text !== installed.text) Object.assign(installed, { text, renderedAt: Date.now() });
    };
    Object.assign(window, { probe: installed, rendered });
  });
}

function withProbeCall(source: string, text: string): string {
  if (!opening.test(source)) throw new Error(`${widget} no longer declares ForecastWidget.`);
  return source.replace(opening, `$&\n  Reflect.get(window, 'rendered')('${text}');`);
}

async function renderTime(frame: Frame, text: string): Promise<number> {
  const deadline = Date.now() + 60_000;
  // Asked only after the pause, so that asking does not slow the edit.
  while (Date.now() < deadline) {
    await delay(pauseMs);
    const seen = await frame.evaluate(() => probe);
    if (seen.text === text) return seen.renderedAt;
  }
  throw new Error(`The widget never rendered "${text}".`);
}

export async function editInPlayground(playground: Playground): Promise<EditOnce> {
  const page = playground.root.page();
  let text = 'start';
  await playground.openFile(widget);
  await playground.setCode(withProbeCall(await playground.code(), text));
  await playground.editor.press('ControlOrMeta+Home');
  await playground.editor.getByText(`'${text}'`, { exact: true }).click();
  for (const key of ['End', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft']) await page.keyboard.press(key);
  // A reader's editor checks types as they go, so that is part of the measurement.
  await playground.root.locator('[data-types=checked]').waitFor({ timeout: 180_000 });

  return async () => {
    text += 'x';
    await page.keyboard.press('x');
    const renderedAt = await renderTime(page.mainFrame().childFrames()[0]!, text);
    return renderedAt - (await page.evaluate(() => probe.keyDownAt));
  };
}

/** Serves a copy of the weather example with the starters' Vite set-up, and opens it in `page`. */
export async function editUnderVite(page: Page): Promise<[EditOnce, stop: () => Promise<void>]> {
  const { files, packages, directory } = readExample('weather');
  const project = resolve('.cache/bench/vite-weather');
  rmSync(project, { recursive: true, force: true });
  for (const [path, source] of Object.entries(files)) {
    mkdirSync(dirname(join(project, path)), { recursive: true });
    writeFileSync(join(project, path), source);
  }
  cpSync(`examples/${directory}/index.html`, join(project, directory, 'index.html'));
  let text = 'start';
  const save = (): void =>
    writeFileSync(join(project, widget), withProbeCall(files[widget]!, text));
  save();

  const packageAliases = packages
    .flatMap(({ exports }) => Object.entries(exports))
    .map(([name, path]) => ({ find: new RegExp(`^${name}$`), replacement: join(project, path) }));
  // An earlier Vite build in this process leaves it at "production", which turns Fast Refresh off.
  process.env.NODE_ENV = 'development';
  const server = await createServer({
    root: join(project, directory),
    configFile: false,
    cacheDir: join(project, '.vite'),
    logLevel: 'error',
    plugins: [react()],
    resolve: { alias: [...packageAliases, ...sourceAliases] },
    server: { host: '127.0.0.1', port: 0 },
  });
  await server.listen();
  await page.goto(server.resolvedUrls!.local[0]!);
  await page.waitForFunction((first) => probe.text === first, text, { timeout: 120_000 });
  let hasReloaded = false;
  page.once('load', () => (hasReloaded = true));

  const editOnce: EditOnce = async () => {
    if (hasReloaded) throw new Error('Vite reloaded the page, so this is no hot update.');
    text += 'x';
    const savedAt = Date.now();
    save();
    return (await renderTime(page.mainFrame(), text)) - savedAt;
  };
  return [editOnce, () => server.close()];
}
