import { openPlayground, readyPlayground, type Playground } from '../../support/playground.ts';
import { expect, test } from '../../support/test.ts';
import { minimal } from '../playground/programs.ts';

const slowly = { timeout: 90_000 };

const underlined = ({ root }: Playground) => root.locator('.cm-lintRange-error');
const typeStatus = ({ root }: Playground) => root.locator('.type-status');

/** Removes what `pattern` matches, expects an underline that explains it, and puts it back. */
async function expectUnderlined(
  playground: Playground,
  file: string,
  pattern: RegExp,
  why: RegExp,
) {
  await playground.openFile(file);
  const code = await playground.code();
  expect(code).toMatch(pattern);
  await playground.setCode(code.replace(pattern, ''));

  await typeStatus(playground).getByRole('button', { name: file }).click();
  await expect(underlined(playground).first()).toBeVisible();
  await underlined(playground).first().hover();
  await expect(playground.root.locator('.cm-diagnostic-error').first()).toContainText(why);

  await playground.setCode(code);
  await expect(typeStatus(playground)).toHaveText('No type errors');
  await expect(underlined(playground)).toHaveCount(0);
}

test("a broken contract in the weather app is underlined, in the app's files and its packages", async ({
  page,
}) => {
  test.slow();
  const downloads: string[] = [];
  page.context().on('request', (request) => {
    if (request.url().includes('/typescript/')) downloads.push(request.url());
  });
  const playground = await openPlayground(page, 'examples/weather/', 'weather');
  expect(downloads).toEqual([]);

  await playground.editor.focus();
  await expect(typeStatus(playground)).toHaveText('No type errors', slowly);
  expect(downloads).not.toEqual([]);

  await test.step('a bloc removed from the View', () =>
    expectUnderlined(
      playground,
      'weather-view.tsx',
      /^ *settings: .*\n/m,
      /'settings' is missing/,
    ));

  await test.step('a string removed from a localization', () =>
    expectUnderlined(playground, 'plain-english.ts', /^ *retry: .*\n/m, /'retry' is missing/));

  await test.step("a new Action in a component's package leads to the Coordinator", async () => {
    await playground.openFile('settings-action.ts');
    await playground.replace('SettingsAction =', "SettingsAction = { type: 'helpAsked' } |");
    await typeStatus(playground).getByRole('button', { name: 'weather-coordinator.tsx' }).click();
    await underlined(playground).first().hover();
    const message = playground.root.locator('.cm-diagnostic-error').first();
    await expect(message).toContainText("'helpAsked' is missing");
  });
});

test("an underline's message stays open through a later check, until it no longer holds", async ({
  page,
}) => {
  test.slow();
  const playground = await openPlayground(page, minimal);
  const message = playground.root.locator('.cm-diagnostic-error');
  const uses = `import { a, b } from './values';\n\na satisfies string;\nb satisfies string;\n`;
  const files = { ...(await playground.files()), 'src/uses.ts': uses };
  const setValues = (values: string) =>
    playground.replaceFiles({ ...files, 'src/values.ts': `export const ${values};` });

  await setValues(`a = 1, b = ''`);
  await playground.openFile('src/uses.ts');
  await playground.editor.focus();
  await expect(underlined(playground)).toHaveCount(1, slowly);
  await underlined(playground).hover();
  await expect(message).toContainText("'number'");

  await setValues(`a = 1, b = true`);
  await expect(underlined(playground)).toHaveCount(2);
  await expect(message).toContainText("'number'");

  await setValues(`a = '', b = true`);
  await expect(underlined(playground)).toHaveCount(1);
  await expect(message).toBeHidden();
});

test('editing survives a failed download; after a retry there are hover and completion', async ({
  page,
  context,
}) => {
  test.slow();
  await context.route('**/typescript/typings.json', (route) => route.abort(), { times: 1 });
  const playground = await openPlayground(page, 'guides/observing/');
  await playground.openFile('report-widget.tsx');
  await playground.replace('Monthly report', 'Weekly report');
  await expect(typeStatus(playground)).toContainText('TypeScript did not load', slowly);
  await playground.replace('Weekly report', 'Daily report');
  await expect(playground.preview.getByRole('heading')).toHaveText('Daily report');

  await playground.button('Load TypeScript').click();
  await expect(typeStatus(playground)).toHaveText('No type errors', slowly);

  await playground.editor.press('ControlOrMeta+Home');
  await playground.editor.getByText('useBlocState').first().hover();
  await expect(page.locator('.cm-ts-signature')).toContainText('useBlocState');
  await expect(page.locator('.cm-ts-documentation')).not.toBeEmpty();

  await playground.editor.press('ControlOrMeta+End');
  await page.keyboard.type('new ReportBloc(async () => {}).sett');
  await expect(page.locator('.cm-tooltip-autocomplete li')).toHaveText(['settled']);
  await page.keyboard.type('led();\ndebounceTi');
  await page.getByRole('option', { name: /^debounceTime/ }).click();
  await expect.poll(() => playground.code()).toContain(`import { debounceTime } from 'rxjs';`);
});

test("a page's playgrounds share one worker, and keep their files apart", async ({ page }) => {
  test.slow();
  // One guide, with another's playground added.
  const htmlOf = async (address: string) => (await page.request.get(address)).text();
  const body = await page.evaluate(
    (pages) => {
      const [host, guest] = pages.map((html) => new DOMParser().parseFromString(html, 'text/html'));
      const selector = '[data-playground]';
      host!.querySelector(selector)!.after(guest!.querySelector(selector)!);
      return `<!doctype html>${host!.documentElement.outerHTML}`;
    },
    [await htmlOf('guides/observing/'), await htmlOf('guides/devtools/')],
  );
  await page.route('**/guides/observing/', (route) =>
    route.fulfill({ body, contentType: 'text/html' }),
  );

  const first = await openPlayground(page, 'guides/observing/', 'observing');
  await first.setCode(`${await first.code()}\nexport const wrong: number = 'text';`);
  await expect(typeStatus(first)).toContainText('1 type error', slowly);

  const second = await readyPlayground(page.locator('[data-playground="devtools"]'));
  await second.editor.focus();
  await expect(typeStatus(second)).toHaveText('No type errors', slowly);
  expect(page.workers().filter((worker) => worker.url().includes('/typescript/'))).toHaveLength(1);
});
