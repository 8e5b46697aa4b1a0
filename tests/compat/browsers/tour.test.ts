// The playground's main flows in Firefox and WebKit.
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { browsers, eventually, textOf, useReader } from './reader.ts';

const minimal = 'playground/?example=minimal';
const main = 'apps/minimal/src/main.tsx';

/** An entry file that shows `text`. The lines of `more` start at line 2. */
const showing = (text: string, ...more: string[]) =>
  [`document.getElementById('root')!.innerHTML = '${text}';`, ...more].join('\n');

// A browser may decline to keep a page, as Firefox does while a download is under way.
const notCached = 'The page was not kept in the back/forward cache.';
const retryIfNotCached = { retry: { count: 2, condition: new RegExp(notCached) } };

declare function steps(): number;

describe.each(Object.entries(browsers))('%s', (_, launch) => {
  const reader = useReader(launch);
  const inPage: typeof reader.driver.page.evaluate = (script, ...args) =>
    reader.driver.page.evaluate(script, ...args);

  /** Opens a playground with no draft and no stored data. */
  async function openFresh(address: string) {
    await reader.visit('demos/minimal/');
    await inPage(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
    await reader.openPlayground(address);
  }

  /** Leaves for another page, does something there, and comes back to the same document. */
  async function leaveAndComeBack(address: string, there: () => Promise<void>) {
    const start = await inPage(() => location.href);
    await inPage(() =>
      addEventListener('pageshow', ({ persisted }) => Object.assign(window, { persisted })),
    );
    await reader.visit(address);
    await there();
    await reader.navigate(start, () => inPage(() => void setTimeout(() => history.back())));
    await eventually(() => inPage(() => Reflect.get(window, 'persisted')))
      .toBe(true)
      .catch(() => expect.fail(notCached));
  }

  test('the weather app runs, and keeps its state through an edit', async () => {
    await openFresh('examples/weather/');
    await reader.driver.preview.click('[role=combobox]');
    await reader.driver.type('Tok');
    await eventually(() => textOf(reader.driver.preview, '[role=option]')).toContain('Tokyo');
    await reader.driver.type('\n');
    await eventually(() => textOf(reader.driver.preview, 'h2')).toContain('Tokyo');

    const path = 'components/city-picker/src/ui/city-picker-layout.tsx';
    await reader.driver.preview.evaluate(() => (document.querySelector('h1')!.id = 'kept'));
    await reader.write(path, (await reader.files())[path]!.replace('<svg', 'Edited<svg'));
    await eventually(() => reader.previewText()).toContain('Edited');
    expect(await textOf(reader.driver.preview, '#kept')).toBe('Weather');

    await reader.press('Inspector');
    await eventually(() => textOf(reader.driver.page, '.pg-panel')).toContain('ForecastBloc');
  });

  test('typing runs the code and checks its types', async () => {
    await openFresh(minimal);
    await reader.write(main, showing('Up', ''));
    await reader.type("const cups: number = 'two'; console.count(String(cups));");
    await reader.press('Console');
    await eventually(() => textOf(reader.driver.page, '.pg-log')).toContain('two: 1');
    await eventually(() => textOf(reader.driver.page, '.cm-lintRange-error')).toBe('cups');
  });

  test('every kind of error is shown with its file and line', async () => {
    await openFresh(minimal);
    for (const [fault, message] of [
      ['consle.log(1);', 'consle'],
      ["throw new Error('At the top');", 'At the top'],
      ["setTimeout(() => { throw new Error('In a timer'); });", 'In a timer'],
      ["Promise.reject(new Error('Rejected'));", 'Rejected'],
      ['const = 1;', 'Syntax error'],
    ] as const) {
      await reader.write(main, showing('Up', fault));
      await eventually(() => reader.problem()).toContain(message);
      expect(await reader.problem()).toContain('main.tsx:2');
      expect(await reader.status()).toBe('error');
    }

    await reader.write(
      main,
      `import { createRoot } from 'react-dom/client';
      createRoot(document.getElementById('root')!).render(<button onClick={() => {
        throw new Error('In onClick');
      }}>Fail</button>);`,
    );
    await eventually(() => reader.status()).toBe('ready');
    await reader.driver.preview.click('button');
    await eventually(() => reader.problem()).toMatch(/main\.tsx:3.*In onClick/);
  });

  test.each([
    ['loop', 'while (true) step();'],
    ['loop in a timer', 'setInterval(() => { for (;;) step(); }, 10);'],
    ['chain of promises', 'const again = () => Promise.resolve(step()).then(again); again();'],
    ['RxJS range', 'range(0, Infinity).subscribe();'],
    ['RxJS retry', 'range(0, Infinity).pipe(tap(step), retry({ delay: 1 })).subscribe();'],
  ])('an endless %s is stopped after a second, and early at the next key', async (_, code) => {
    await openFresh(minimal);
    const setUp = `import { range, retry, tap } from 'rxjs';
      let steps = 0; const step = () => void steps++; Object.assign(window, { steps: () => steps });`;
    await reader.write(main, showing('Busy', setUp, code, ''));
    await eventually(() => reader.problem()).toContain('for more than a second');
    await reader.type('// and some more keys');
    await eventually(() => reader.problem()).toContain('stopped early');

    const stepsInHalfASecond = async () => {
      const count = () => reader.driver.preview.evaluate(() => steps());
      const before = await count();
      await sleep(500);
      return (await count()) - before;
    };
    await eventually(stepsInHalfASecond).toBe(0);
  });

  test('a hash link stays in the preview, and leaving it is reported', async () => {
    await openFresh(minimal);
    await reader.press('Console');
    const page = '<a href="#end">Down</a><p id="end" style="margin-top: 200vh">End</p>';
    await reader.write(
      main,
      showing(page, "onhashchange = () => console.log('At', location.hash);"),
    );
    await eventually(() => reader.status()).toBe('ready');
    await reader.driver.preview.click('a');
    await eventually(() => textOf(reader.driver.page, '.pg-log')).toContain('At #end');
    // Long enough for the watchdog to have closed a frame that it took for gone.
    await sleep(3500);
    expect(await reader.status()).toBe('ready');
    expect(await reader.driver.preview.evaluate(() => scrollY)).toBeGreaterThan(0);

    await reader.write(main, "setTimeout(() => location.assign('about:blank'));");
    await eventually(() => reader.problem()).toContain('tried to leave');
  });

  test('Share copies a link that opens the edit', async () => {
    await openFresh(minimal);
    await reader.write(main, showing('Shared', '// '));
    await eventually(() => reader.status()).toBe('ready');
    await reader.press('Share');
    await eventually(() => textOf(reader.driver.page, '.pg-notices')).toContain('Link copied.');
    await reader.type('');
    await reader.driver.pressControl('v');
    const pasted = async () => /http\S+#code=[\w.-]+/.exec((await reader.files())[main]!)?.[0];
    await eventually(pasted).toBeDefined();

    await openFresh((await pasted())!.slice(reader.siteUrl.length));
    expect(await reader.previewText()).toBe('Shared');
  });

  test('the testing guide runs its tests, and shows a failure at its line', async () => {
    await openFresh('guides/testing/');
    const summary = () => textOf(reader.driver.page, '.pg-tests-summary');
    await eventually(summary).toBe('7 passed');
    const path = 'lessons/testing/src/basket-ui.test.tsx';
    const code = (await reader.files())[path]!;
    const line = code.split('\n').findIndex((text) => text.includes('/orders/A-1')) + 1;
    await reader.write(path, code.replace('/orders/A-1', '/orders/B-2'));
    await eventually(summary).toBe('1 failed, 6 passed');
    expect(await textOf(reader.driver.page, '.pg-test-failure')).toContain(`.test.tsx:${line}`);

    await reader.write(path, "test('inline', () => { expect(1).toMatchInlineSnapshot('1'); });");
    await eventually(summary).toBe('6 passed');
  });

  test('the races guide’s tests run exploreBloc, and find the order that fails', async () => {
    await openFresh('guides/races/');
    await reader.press('Tests');
    await eventually(() => textOf(reader.driver.page, '.pg-tests-summary')).toBe(
      '1 failed, 1 passed',
    );
    expect(await textOf(reader.driver.page, '.pg-test-failure')).toMatch(
      /^RaceError.*\.test\.ts:\d+$/s,
    );
  });

  test('an exercise fails as it starts, and passes with its solution', async () => {
    const { page } = reader.driver;
    const verdict = () => textOf(page, '[data-ex=verdict]');
    await openFresh('tutorials/weather/');
    await page.click('[data-ex=check]');
    await eventually(() => textOf(page, '.ex-failed')).not.toBe('');
    await page.click('[data-ex=solution] summary');
    await eventually(() => page.click('[data-ex=use]').then(() => true)).toBe(true);
    await page.click('[data-ex=check]');
    await eventually(verdict).toMatch(/^All \d checks pass\.$/);
  });

  test('search finds a guide by keyboard', async () => {
    await reader.visit('reference/');
    // The preview of an earlier test may have had the focus.
    await reader.driver.page.click('h1');
    await reader.driver.pressControl('k');
    await eventually(() => inPage(() => document.activeElement!.ariaLabel)).toBe('Search the docs');
    await reader.driver.type('coordinator');
    const guide = `${reader.siteUrl}guides/coordinator/`;
    await eventually(() =>
      inPage(() => document.querySelector<HTMLAnchorElement>('site-search li a')?.href),
    ).toBe(guide);
    await reader.navigate(guide, () => reader.driver.type('\n'));
  });

  test(
    'after Back, a playground has the edits and stored data of the full window',
    retryIfNotCached,
    async () => {
      const logger = `addEventListener('storage', () => console.log('Cups:', localStorage.cups));`;
      await openFresh('examples/minimal/');
      await reader.write(main, showing('Before', logger));
      await eventually(() => reader.previewText()).toBe('Before');
      await reader.press('Console');

      const other = 'apps/minimal/src/other.ts';
      await leaveAndComeBack(minimal, async () => {
        await reader.waitForPlayground();
        await reader.write(other, '// From the full window');
        await eventually(() => reader.status()).toBe('ready');
        await reader.driver.preview.evaluate(() => localStorage.setItem('cups', 'three'));
        await eventually(() => inPage(() => Object.values(localStorage))).toContain('three');
      });

      await eventually(() => textOf(reader.driver.page, '.pg-log')).toContain('Cups: three');
      await reader.openFile(main);
      await reader.type('/* Typed */');
      await eventually(async () => (await reader.files())[main]).toContain('/* Typed */');
      await reader.openPlayground(minimal);
      expect(await reader.files()).toMatchObject({
        [other]: '// From the full window',
        [main]: expect.stringContaining('/* Typed */'),
      });
    },
  );

  test.each([
    { app: 'todomvc', open: '.new-todo', list: '.todo-list' },
    { app: 'todos', open: '.home-new', list: '.overview-title' },
  ])('after Back, the $app demo has what another page added', async ({ app, open, list }) => {
    const { page } = reader.driver;
    const add = async (title: string) => {
      await eventually(() => page.click(open).then(() => true)).toBe(true);
      await eventually(() => inPage(() => document.activeElement!.localName)).toBe('input');
      await reader.driver.type(`${title}\n`);
      await eventually(() => textOf(page, list)).toContain(title);
    };
    await reader.visit(`demos/${app}/`);
    await add(`First ${app}`);
    await leaveAndComeBack(`demos/${app}/?other`, () => add(`Second ${app}`));
    await eventually(() => textOf(page, list)).toContain(`Second ${app}`);
  });
});
