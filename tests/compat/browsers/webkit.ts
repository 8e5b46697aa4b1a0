import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { globSync } from 'node:fs';
import { vi } from 'vitest';
import { freePort } from '../../install/support/host.ts';
import { previewSelector, windowSize, type Driver, type Scope } from './driver.ts';
import { requireProgram } from './install.ts';

// WebDriver's codes for keys that have no character.
const enter = '\uE007';
const control = '\uE009';

/** Starts WebKitGTK's WebDriver server on a virtual display. */
async function startServer() {
  const driver = requireProgram(['WebKitWebDriver'], 'webkit2gtk-driver');
  const xvfbRun = requireProgram(['xvfb-run'], 'xvfb');
  requireProgram(['xauth'], 'xauth');
  const port = await freePort();
  const screen = `--server-args=-screen 0 ${windowSize.width}x${windowSize.height}x24`;
  const server = spawn(xvfbRun, ['--auto-servernum', screen, driver, `--port=${port}`], {
    // A process group of its own, so that the display and the browser end with it.
    detached: true,
    stdio: 'ignore',
    // Without a GPU, compositing is emulated and slow.
    env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1', NO_AT_BRIDGE: '1' },
  });
  const exited = once(server, 'exit');

  async function send(path: string, body?: object, method = body ? 'POST' : 'GET') {
    const url = `http://127.0.0.1:${port}${path}`;
    const response = await fetch(url, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}. ${value.message}`);
    return value;
  }

  async function stop() {
    if (server.exitCode === null) process.kill(-server.pid!);
    await exited;
  }

  return { send, stop };
}

export async function launchWebKit(url: string): Promise<Driver> {
  const { send, stop } = await startServer();
  let session: string;
  const command = (path: string, body: object) => send(`/session/${session}${path}`, body);
  try {
    await vi.waitFor(() => send('/status'), { timeout: 60_000, interval: 200 });
    const [binary] = globSync('/usr/{lib/*,libexec}/webkit2gtk-4.1/MiniBrowser');
    const alwaysMatch = { 'webkitgtk:browserOptions': { binary, args: ['--automation'] } };
    session = (await send('/session', { capabilities: { alwaysMatch } })).sessionId;
    await command('/window/rect', windowSize);
    await command('/url', { url });
  } catch (error) {
    await stop();
    throw error;
  }

  const find = (value: string) => command('/element', { using: 'css selector', value });
  const sendKeys = (actions: object[]) =>
    command('/actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
  const press = (value: string) => [
    { type: 'keyDown', value },
    { type: 'keyUp', value },
  ];

  const page: Scope = {
    evaluate: (script, ...args) =>
      command('/execute/sync', { script: `return (${script})(...arguments)`, args }),
    async click(selector) {
      const [id] = Object.values(await find(selector));
      await command(`/element/${id}/click`, {});
    },
  };

  async function inPreview<Result>(action: () => Promise<Result>) {
    await command('/frame', { id: await find(previewSelector) });
    try {
      return await action();
    } finally {
      await command('/frame', { id: null });
    }
  }

  return {
    page,
    preview: {
      evaluate: (script, ...args) => inPreview(() => page.evaluate(script, ...args)),
      click: (selector) => inPreview(() => page.click(selector)),
    },
    type: (text) => sendKeys([...text.replaceAll('\n', enter)].flatMap(press)),
    pressControl: (key) =>
      sendKeys([
        { type: 'keyDown', value: control },
        ...press(key),
        { type: 'keyUp', value: control },
      ]),
    async close() {
      await send(`/session/${session}`, undefined, 'DELETE').finally(stop);
    },
  };
}
