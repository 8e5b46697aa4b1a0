import { openPlayground, type Playground } from '../../support/playground.ts';
import { expect, test } from '../../support/test.ts';
import { minimal, withoutTypeScript } from './programs.ts';

/** Changes a file without taking the focus from the preview, and waits for the outcome. */
async function edit(playground: Playground, ending: string, from: string | RegExp, to: string) {
  const files = await playground.files();
  const path = Object.keys(files).find((each) => each.endsWith(`/${ending}`))!;
  const text = files[path]!.replace(from, to);
  expect(text).not.toBe(files[path]);
  await playground.replaceFiles({ ...files, [path]: text });
}

test('edits keep the weather app’s city, typed text, focus and scroll position', async ({
  page,
}) => {
  await withoutTypeScript(page);
  await page.setViewportSize({ width: 1280, height: 560 });
  const playground = await openPlayground(page, 'playground/?example=weather');
  const { preview } = playground;
  const search = preview.getByRole('search').getByRole('combobox');
  const city = preview.getByRole('heading', { level: 2 });
  await search.fill('Tokyo');
  await preview.getByRole('option', { name: /Tokyo/ }).first().click();
  await expect(city).toContainText('Tokyo');
  await search.fill('Par');
  await expect(preview.getByRole('option', { name: /Paris/ }).first()).toBeVisible();
  await search.evaluate(() => scrollTo(0, 20));

  await edit(playground, 'hero.css', /$/, '.forecast-hero h2 { order: 7 }');
  await expect(city).toHaveCSS('order', '7');
  await edit(playground, 'hero.tsx', '<h2>', '<h2>In:');
  await expect(city).toContainText('In:Tokyo');
  await edit(playground, 'messages/en.ts', "'Weather'", "'Skies'");
  await expect(preview.getByRole('heading', { level: 1 })).toHaveText('Skies');

  await playground.expectStatus('ready');
  await expect(search).toHaveValue('Par');
  expect(await search.evaluate((input) => [input === document.activeElement, scrollY])).toEqual([
    true,
    20,
  ]);

  await playground.button('Restart').click();
  await expect(search).toHaveValue('');
  await expect(preview.getByRole('heading', { level: 1 })).toHaveText('Skies');
});

test('a bloc keeps its state through edits, broken ones too', async ({ page }) => {
  await withoutTypeScript(page);
  const playground = await openPlayground(page, minimal);
  const { preview, problem } = playground;
  const count = preview.getByRole('status');
  const heading = preview.getByRole('heading', { level: 2 });
  await preview.getByRole('button', { name: 'One more' }).click();

  const layout = 'counter-layout.tsx';
  for (const [file, good, broken, message] of [
    [layout, '{text.title}', '{tex}', 'tex is not defined'],
    [layout, '{text.title}', '{text.ti.tle}', 'Cannot read'],
    [layout, '{text.title}', '{text as never}', 'Objects are not valid'],
    [layout, '{text.title}', '{text.}', 'Syntax error'],
    [layout, 'function CounterLayout', 'function CounterLay', 'no export named "CounterLayout"'],
    [layout, 'interface Props', 'cons;\ninterface Props', 'cons is not defined'],
    [
      'counter-widget.tsx',
      'useBlocState(CounterBloc)',
      'useBlocState(Count)',
      'Count is not defined',
    ],
    ['counter-bloc.ts', "this.on('increased'", "this.o('increased'", 'this.o is not a function'],
  ] as const) {
    await edit(playground, file, good, broken);
    await expect(problem).toContainText(message);
    await expect(count, broken).toHaveText('1');
    await edit(playground, file, broken, good);
    await playground.expectStatus('ready');
    await expect(count, broken).toHaveText('1');
  }

  await edit(playground, 'counter/counter-localization.ts', 'Cups of tea', 'Pots of tea');
  await expect(heading).toHaveText('Pots of tea today');
  await edit(playground, 'counter-bloc.ts', 'this.state + 1', 'this.state + 10');
  await playground.expectStatus('ready');
  await preview.getByRole('button', { name: 'One more' }).click();
  await expect(count).toHaveText('11');
  await edit(playground, 'counter-bloc.ts', 'super(0', 'super(5');
  await expect(count).toHaveText('5');

  await edit(playground, layout, "import './counter.css';", '');
  await expect(preview.locator('.counter')).toHaveCSS('display', 'block');
  await expect(count).toHaveText('5');
});

test('React’s state follows React Refresh’s rules, and the route stays', async ({ page }) => {
  await withoutTypeScript(page);
  const playground = await openPlayground(page, minimal);
  const { preview } = playground;
  const button = preview.getByRole('button', { name: /^[AB] / });
  await playground.replaceFiles({
    ...(await playground.files()),
    'apps/minimal/src/app.tsx': `import { lazy, Suspense } from 'react';
      import { MemoryRouter, useLocation } from 'react-router';
      const Later = lazy(() => import('./later'));
      const Path = () => <p>{useLocation().pathname}</p>;
      export const App = () => <MemoryRouter><Path /><Suspense><Later /></Suspense></MemoryRouter>;`,
    'apps/minimal/src/later.tsx': `import { memo } from 'react';
      import { useNavigate } from 'react-router';
      import { useCount } from './use-count';
      import styles from './later.module.css';
      export default memo(() => {
        const [count, add] = useCount();
        const go = useNavigate();
        return <button className={styles.b} onClick={() => { add(); go('/next'); }}>A {count}</button>;
      });`,
    'apps/minimal/src/later.module.css': '.a { order: 1 }',
    'apps/minimal/src/use-count.ts': `import { useState } from 'react';
      export function useCount() { const [n, set] = useState(0); return [n, () => set(n + 1)] as const; }`,
  });
  await expect(button).toHaveText('A 0');
  await button.click();

  await edit(playground, 'later.tsx', '>A ', '>B ');
  await expect(button).toHaveText('B 1');
  await edit(playground, 'later.module.css', '.a', '.b');
  await expect(button).toHaveCSS('order', '1');
  await edit(playground, 'use-count.ts', 'n + 1', 'n + 2');
  await playground.expectStatus('ready');
  await button.click();
  await expect(button).toHaveText('B 3');

  await edit(playground, 'use-count.ts', 'const [n', 'useState(); const [n');
  await expect(button, 'a change of hooks resets the component').toHaveText('B 0');
  await expect(preview.getByRole('paragraph')).toHaveText('/next');
  await playground.expectStatus('ready');

  await edit(playground, 'src/app.tsx', /MemoryRouter/g, 'HashRouter');
  await expect(preview.getByRole('paragraph')).toHaveText('/');
  await button.click();
  await expect(playground.problem).toContainText(/later\.tsx:8.*use MemoryRouter/s);
});
