import { openPlayground } from '../../support/playground.ts';
import { expect, test } from '../../support/test.ts';
import { openMinimal, showing, withoutTypeScript } from './programs.ts';

test('typing changes the weather app, and errors come and go', async ({ page }) => {
  await withoutTypeScript(page);
  const playground = await openPlayground(page, 'examples/weather/');
  const { preview, problem } = playground;
  const heading = preview.getByRole('heading', { level: 1 });

  await playground.openFile('messages/en.ts');
  await playground.editor.getByText("'Weather'", { exact: true }).click();
  await page.keyboard.press('End');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type(' today');
  await expect(heading).toHaveText('Weather today');
  await expect(playground.editor).toBeFocused();

  await playground.openFile('shell/app.tsx');
  const good = await playground.code();
  const line = good.split('\n').findIndex((text) => text.startsWith('export function App')) + 1;
  const opening = good.split('\n')[line - 1]!;
  for (const [fault, message] of [
    ['const = 1;', 'Syntax error'],
    ['let twice; let twice;', 'has already been declared'],
    ["throw new Error('No <b>sun</b>');", 'No <b>sun</b>'],
  ] as const) {
    await playground.setCode(good.replace(opening, `${opening} ${fault}`));
    await expect(problem).toContainText(message);
    await expect(problem).toContainText(`app.tsx:${line}`);
    await playground.expectStatus('error');
    await expect(heading, 'the last good preview').toHaveText('Weather today');
  }

  await playground.openFile('src/main.tsx');
  await problem.getByRole('button', { name: /app\.tsx/ }).click();
  await expect(playground.root.locator('.cm-activeLine.pg-problem-line')).toContainText('No <b>');

  await playground.setCode(good.replace('<h1>', '<h1>Mended '));
  await playground.expectStatus('ready');
  await expect(heading).toHaveText('Mended Weather today');
  await expect(problem).toBeHidden();
});

test('errors after the start have a place too', async ({ page }) => {
  const playground = await openMinimal(page);
  for (const [fault, message] of [
    ["setTimeout(() => { throw 'a string'; });", 'a string'],
    ["setTimeout(async () => { throw new Error('a rejection'); });", 'a rejection'],
    ['(function again(): void { again(); })();', 'keeps calling itself'],
    ["import 'left-pad';", /"left-pad".*@components\/counter.*rxjs/],
  ] as const) {
    await playground.setCode(showing('Up', fault));
    await expect(playground.problem).toContainText(message);
    await expect(playground.problem).toContainText('main.tsx:2');
  }

  await playground.button('Reset').click();
  await playground.openFile('counter-bloc.ts');
  await playground.replace('emit(this.state + 1)', "emit(JSON.parse('{'))");
  await playground.expectStatus('ready');
  await playground.preview.getByRole('button', { name: 'One more' }).click();
  await expect(playground.problem).toContainText(/counter-bloc\.ts:\d+/);
});

test('the preview cannot reach the page, and its messages stay text', async ({ page, context }) => {
  const playground = await openMinimal(page);
  await page.evaluate(() => localStorage.setItem('secret', 'of the page'));
  await playground.setCode(`
    const attempts = [() => parent.document.title, () => top!.localStorage.secret, () => document.cookie,
      () => indexedDB.open('x'), () => (top!.location.href = 'about:blank')];
    const outcomes = attempts.map((attempt) => { try { return attempt(); } catch { return 'refused'; } });
    localStorage.setItem('secret2', 'of the frame');
    document.getElementById('root')!.append([origin, localStorage.getItem('secret') ?? 'none', ...outcomes].join());
    for (const data of [null, { type: 'console', lines: 7 }, { type: 'problem', problem: {} }]) parent.postMessage(data, '*');
    console.log('<img src=x onerror=alert(1)>');`);
  await expect(playground.preview.locator('#root')).toHaveText(
    'null,none,refused,refused,refused,refused,refused',
  );
  await playground.expectStatus('ready');
  expect(await page.evaluate(() => localStorage.getItem('secret2'))).toBeNull();

  // A well-formed message counts only if it comes from the frame.
  await page.evaluate(() => {
    const lines = [{ level: 'log', text: 'forged' }];
    postMessage({ type: 'console', lines, dropped: 0 }, '*');
  });
  await playground.button('Console').click();
  await expect(playground.root.getByRole('log')).toHaveText('<img src=x onerror=alert(1)>');
  expect(context.pages()).toHaveLength(1);

  await playground.setCode("setTimeout(() => location.assign('about:blank'));");
  await expect(playground.problem).toContainText('tried to leave');
});

test('nothing of a run outlives it, and an edit fetches the libraries it adds', async ({
  page,
}) => {
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(request.url()));
  const playground = await openMinimal(page);
  expect(fetched.join()).not.toContain('valibot');

  const spy =
    'const hear = (name: string) => () => ((window as any).heard ??= new Set()).add(name);';
  await playground.setCode(`import { interval, Observable } from 'rxjs';
    import { Cubit, observeBlocs } from '@de-comp/runtime';
    ${spy}
    setInterval(hear('interval'), 5);
    (function frame() { hear('frame')(); requestAnimationFrame(frame); })();
    interval(5).subscribe(hear('rxjs'));
    addEventListener('poke', hear('listener'));
    new MutationObserver(hear('mutation')).observe(document, { childList: true, subtree: true });
    observeBlocs({ onCreate: hear('observer') });
    document.documentElement.dir = 'rtl';
    const sharesRxjs = new (class extends Cubit<number> {})(0).stream instanceof Observable;
    document.getElementById('root')!.append('One RxJS: ' + sharesRxjs);`);
  await expect(playground.preview.locator('#root')).toHaveText('One RxJS: true');

  await playground.setCode(`\uFEFFimport { Cubit } from '@de-comp/runtime';\r
    import * as v from 'valibot';\r
    const heard = ((window as any).heard = new Set());\r
    new (class extends Cubit<number> {})(0);\r
    dispatchEvent(new Event('poke'));\r
    document.body.append(document.createElement('hr'));\r
    setTimeout(() => document.getElementById('root')!.append(v.parse(v.string(), \`Heard [\${[...heard]}] \${document.dir}.\`)), 200);`);
  await expect(playground.preview.locator('#root')).toHaveText('Heard [] .');
  expect(fetched.join()).toContain('valibot');
});

test('todos survive a reload and a restart, and two tabs keep in step', async ({
  page,
  context,
}) => {
  const playground = await openPlayground(page, 'playground/?example=todomvc');
  const field = playground.preview.getByPlaceholder('What needs to be done?');
  await expect(field, 'autofocus leaves the page alone').not.toBeFocused();
  const other = await openPlayground(await context.newPage(), 'playground/?example=todomvc');

  await field.fill('Buy 🍋 <b>');
  await field.press('Enter');
  await expect(other.preview.getByText('Buy 🍋 <b>')).toBeVisible();
  await other.root.page().close();

  await page.reload();
  const todo = playground.preview.getByText('Buy 🍋 <b>');
  await expect(todo).toBeVisible();
  await playground.preview.getByRole('link', { name: 'Completed' }).click();
  await expect(todo).toBeHidden();
  await playground.button('Restart').click();
  await expect(todo).toBeVisible();

  await playground.button(/stored data/).click();
  await playground.expectStatus('ready');
  await expect(field).toBeVisible();
  await expect(todo).toBeHidden();
  await playground.button('Undo').click();
  await expect(todo).toBeVisible();
});

test('checks run against fresh copies of the code, and leave its data alone', async ({ page }) => {
  const playground = await openMinimal(page);
  await playground.replace(
    'createRoot(document',
    "localStorage.runs = 'some';\ncreateRoot(document",
  );
  const entry = 'checks/minimal/src/checks.ts';
  const source = `import { screen } from '@testing-library/dom';
    import userEvent from '@testing-library/user-event';
    const counts = { name: 'counts', async run({ start }) {
      if (localStorage.length > 0) throw new Error('Old data');
      await start();
      await userEvent.click(screen.getByRole('button', { name: 'One more' }));
      await screen.findByText('1');
      localStorage.fromCheck = 'yes';
    } };
    export default [counts, counts,
      { name: 'has a bloc', run: async ({ load }) => void (await load('@components/counter')).CounterBloc.name },
      { name: 'has a file', run: ({ load }) => load('apps/minimal/src/gone.ts') },
      { name: 'stays up', run: () => new Promise(() => setTimeout(() => { throw new Error('Late'); })) },
    ];`;
  const checks = { entry, files: { [entry]: source } };
  expect((await playground.runChecks(checks)).results).toEqual([
    { name: 'counts', passed: true },
    { name: 'counts', passed: true },
    { name: 'has a bloc', passed: true },
    { name: 'has a file', passed: false, message: 'There is no file apps/minimal/src/gone.ts.' },
    { name: 'stays up', passed: false, message: expect.stringContaining('Late') },
  ]);
  await playground.expectStatus('ready');
  await expect(playground.preview.getByRole('status')).toHaveText('0');
  expect(await page.evaluate(() => Object.keys(localStorage).join())).not.toContain('fromCheck');

  await playground.setCode('const = 1;');
  expect(await playground.runChecks(checks)).toMatchObject({
    results: [],
    problem: { kind: 'syntax', line: 1 },
  });
  await expect(playground.preview.getByRole('status')).toHaveText('0');
});
