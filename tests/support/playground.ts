import { expect, type Locator, type Page } from '@playwright/test';
import type { PlaygroundRoot } from '../../src/playground/handle.ts';
import type { Files } from '../../src/shared/example.ts';
import type { CheckReport, ChecksModule } from '../../src/playground/protocol/messages.ts';

/** A playground on a page, driven as a reader would. */
export class Playground {
  readonly root: Locator;
  readonly preview;
  readonly editor;
  /** The card that shows an error over the preview. */
  readonly problem;
  readonly notices;

  constructor(root: Locator) {
    this.root = root;
    this.preview = root.frameLocator('iframe[title="Preview"]');
    this.editor = root.locator('.cm-content');
    this.problem = root.locator('.pg-problem');
    this.notices = root.locator('.pg-notices');
  }

  button(name: string | RegExp) {
    return this.root.getByRole('button', { name }).first();
  }

  async expectStatus(status: 'idle' | 'running' | 'ready' | 'error') {
    await expect(this.root).toHaveAttribute('data-status', status, { timeout: 60_000 });
  }

  /** The editor scrolls the page to its caret at the next frame, which would undo a test's own scroll. */
  async nextFrame() {
    await this.root.evaluate(() => new Promise((resolve) => requestAnimationFrame(resolve)));
  }

  /** The editor draws only the lines in view, so the text comes from the playground itself. */
  files(): Promise<Files> {
    return this.root.evaluate(async (root: PlaygroundRoot) => (await root.playground!).files());
  }

  async activePath() {
    return (await this.root.locator('.pg-tab [aria-current]').getAttribute('title'))!;
  }

  async code() {
    return (await this.files())[await this.activePath()]!;
  }

  /** Takes a whole path or its end, such as `src/main.tsx`. */
  async openFile(ending: string) {
    const paths = Object.keys(await this.files()).filter((path) =>
      `/${path}`.endsWith(`/${ending}`),
    );
    expect(paths, `files that end in ${ending}`).toHaveLength(1);
    await this.root.evaluate(
      async (root: PlaygroundRoot, path) => (await root.playground!).openFile(path),
      paths[0]!,
    );
    await expect.poll(() => this.activePath()).toBe(paths[0]);
  }

  /** Pastes over the whole of the active file. */
  async setCode(text: string) {
    await this.editor.press('ControlOrMeta+a');
    await this.editor.evaluate((editor, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', pasted);
      editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    }, text);
    expect(await this.code()).toBe(text.replace(/\r\n?/g, '\n'));
  }

  /** Changes the first match in the active file. */
  async replace(from: string, to: string) {
    const code = await this.code();
    expect(code).toContain(from);
    await this.setCode(code.replace(from, () => to));
  }

  async replaceFiles(files: Files) {
    await this.root.evaluate(
      async (root: PlaygroundRoot, next) =>
        (await root.playground!).replaceFiles(next, 'Replaced.'),
      files,
    );
  }

  runChecks(checks: ChecksModule): Promise<CheckReport> {
    return this.root.evaluate(
      async (root: PlaygroundRoot, module) => (await root.playground!).runChecks(module),
      checks,
    );
  }
}

/** Scrolls to a playground's root element and waits until its preview runs and its editor is there. */
export async function readyPlayground(root: Locator): Promise<Playground> {
  const playground = new Playground(root);
  await root.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  await playground.expectStatus('ready');
  await playground.editor.waitFor({ timeout: 60_000 });
  return playground;
}

/** Opens a page, and on it the playground of `example`, or the first. */
export async function openPlayground(page: Page, address: string, example?: string) {
  await page.goto(address);
  const selector = example ? `[data-playground="${example}"]` : '[data-playground]';
  return readyPlayground(page.locator(selector).first());
}
