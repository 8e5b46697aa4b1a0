// How the cost of an edit grows with the project and with the edit. CPU time, so load matters little.
import type { Browser, Page } from '@playwright/test';
import { openPlayground } from '../../tests/support/playground.ts';
import { median } from '../statistics.ts';
import { editInPlayground, installProbe } from './edits.ts';

/** Medians in milliseconds, for the small case and the large one. */
export interface Scaling {
  /** In the weather example, and with 900 more files. */
  keyMs: [number, number];
  /** 300 lines, and 3,000. */
  pasteMs: [number, number];
}

const linesOfCode = (count: number): string =>
  Array.from(
    { length: count },
    (_, n) => `export const twice${n} = (value: number): number => value * 2 + ${n};\n`,
  ).join('');

/** Reads the CPU time of the page's thread and the preview's. TypeScript's worker delays neither. */
async function cpuClock(page: Page): Promise<() => Promise<number>> {
  const targets = [page, page.mainFrame().childFrames()[0]!];
  const sessions = await Promise.all(targets.map((each) => page.context().newCDPSession(each)));
  for (const session of sessions) await session.send('Performance.enable');
  return async () => {
    const all = await Promise.all(sessions.map((each) => each.send('Performance.getMetrics')));
    const times = all.flatMap(({ metrics }) => metrics.filter(({ name }) => name === 'ThreadTime'));
    return times.reduce((sum, { value }) => sum + value * 1000, 0);
  };
}

export async function measureScaling(browser: Browser, baseURL: string): Promise<Scaling> {
  const page = await browser.newPage({ baseURL, viewport: { width: 1440, height: 900 } });
  await installProbe(page);
  const playground = await openPlayground(page, 'examples/weather/');
  const pressKey = await editInPlayground(playground);
  const now = await cpuClock(page);

  async function cost(count: number, act: () => Promise<unknown>): Promise<number> {
    const times: number[] = [];
    for (let round = 0; round < count; round++) {
      const start = await now();
      await act();
      times.push((await now()) - start);
    }
    return Math.round(median(times) * 10) / 10;
  }

  await cost(40, pressKey);
  const fewFiles = await cost(40, pressKey);
  const more = Array.from({ length: 900 }, (_, n) => [
    `apps/weather/src/more/file-${n}.ts`,
    linesOfCode(15),
  ]);
  await playground.replaceFiles({ ...(await playground.files()), ...Object.fromEntries(more) });
  await cost(10, pressKey);
  const manyFiles = await cost(40, pressKey);

  await playground.button('Reset').click();
  const code = await playground.code();
  let pastes = 0;
  const paste = (lines: number) => async (): Promise<void> => {
    await playground.setCode(`${code}// ${++pastes}\n${linesOfCode(lines)}`);
    await playground.expectStatus('ready');
  };
  const pasteMs: Scaling['pasteMs'] = [await cost(5, paste(300)), await cost(5, paste(3000))];
  await page.close();
  return { keyMs: [fewFiles, manyFiles], pasteMs };
}
