import { setTimeout as delay } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import type { Playground } from '../../tests/support/playground.ts';

interface Probe {
  keyDownAt: number;
  /** Resolves when the frame paints `title`, to the time on the clock that all frames share. */
  painted(title: string): Promise<number>;
}

declare const probe: Probe;

/** Puts a probe in the page and its frames, before the playground wraps their timers. */
export async function watchTitle(page: Page): Promise<void> {
  await page.addInitScript(() => {
    const nextFrame = requestAnimationFrame.bind(window);
    const Observer = MutationObserver;
    const installed: Probe = {
      keyDownAt: 0,
      painted: (title) =>
        new Promise((resolve) => {
          const observer = new Observer(() => {
            if (document.querySelector('h1')?.textContent !== title) return;
            observer.disconnect();
            // A message posted in a frame callback arrives once that frame has been painted.
            const { port1, port2 } = new MessageChannel();
            port1.onmessage = () => {
              port1.close();
              resolve(performance.timeOrigin + performance.now());
            };
            nextFrame(() => port2.postMessage(null));
          });
          observer.observe(document, { childList: true, subtree: true });
        }),
    };
    addEventListener(
      'keydown',
      (event) => (installed.keyDownAt = performance.timeOrigin + event.timeStamp),
      true,
    );
    Object.assign(window, { probe: installed });
  });
}

/**
 * Puts the caret in the weather app's title. The function that it returns types one letter there,
 * and gives the milliseconds until the preview shows it.
 */
export async function startTyping(playground: Playground): Promise<() => Promise<number>> {
  const page = playground.root.page();
  const frame = page.mainFrame().childFrames()[0]!;
  let title = 'Weather';
  await playground.openFile('messages/en.ts');
  await playground.editor.getByText(`'${title}'`, { exact: true }).click();
  for (const key of ['End', 'ArrowLeft', 'ArrowLeft']) await page.keyboard.press(key);
  // A reader's editor checks types as they go, so that is part of the measurement.
  await playground.root.locator('[data-types=checked]').waitFor({ timeout: 180_000 });

  return async () => {
    title += 'x';
    const waiting = await frame.evaluateHandle((text) => ({ at: probe.painted(text) }), title);
    await page.keyboard.press('x');
    const paintedAt = await Promise.race([
      waiting.evaluate(({ at }) => at),
      delay(60_000, undefined, { ref: false }),
    ]);
    if (paintedAt === undefined) {
      throw new Error(
        `The preview never showed ${title}. ${await playground.problem.allInnerTexts()}`,
      );
    }
    await waiting.dispose();
    return paintedAt - (await page.evaluate(() => probe.keyDownAt));
  };
}
