// What the preview cannot show: a page that has not hydrated, and an address bar.
import { expect, test } from '../../support/test.ts';
import { buildSite, inlineProgram, serveSite } from '../rough-use/programs.ts';

test('Enter before hydration sends no password, and keeps what was typed', async ({
  page,
  context,
}, { outputDir }) => {
  const program = inlineProgram(
    'login',
    `import { renderToString } from 'react-dom/server';
    import { App as Login } from './examples/recipes/login/src/app/app';
    const __html = renderToString(<Login />);
    const App = () => <div dangerouslySetInnerHTML={{ __html }} />;`,
  );
  await serveSite(context, await buildSite(program, outputDir));
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url() + (request.postData() ?? '')));
  await page.goto('/');

  await page.getByLabel('Username').fill('guest');
  await page.getByLabel('Password').fill('secret');
  await page.getByLabel('Password').press('Enter');
  await expect(page.getByLabel('Password')).toHaveValue('secret');
  // A request that the form made would come before this one.
  await page.goto('/later');
  expect(requests.join()).not.toContain('secret');
});

test('a middle click opens an issue in a new tab, and a click stays in the page', async ({
  page,
  context,
}, { outputDir }) => {
  const program = inlineProgram(
    'issue-tracker',
    `import { BrowserRouter } from 'react-router';
    import { App as Tracker } from './examples/recipes/issue-tracker/src/app/app';
    import { IssueStore } from './examples/recipes/issue-tracker/src/app/issue-store';
    import { sampleServer } from './examples/recipes/issue-tracker/src/app/sample-server';
    const store = new IssueStore(sampleServer(0));
    const App = () => <BrowserRouter><Tracker store={store} /></BrowserRouter>;`,
  );
  await serveSite(context, await buildSite(program, outputDir));
  await page.goto('/');
  const link = page.getByRole('link', { name: /Saved maps/ });

  const [tab] = await Promise.all([context.waitForEvent('page'), link.click({ button: 'middle' })]);
  await expect(tab).toHaveURL(/\/issues\/12$/);
  await expect(link).toBeVisible();

  await page.getByRole('button', { name: /^Open/ }).click();
  await link.click();
  await expect(page.getByRole('heading', { name: /Saved maps/ })).toBeVisible();
  await page.goBack();
  await expect(page.getByRole('button', { pressed: true })).toHaveText(/^Open/);
});
