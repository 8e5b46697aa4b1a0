import { globSync, readFileSync } from 'node:fs';
import { expect, test } from '../../support/test.ts';
import { copyTest, listBlocs, openRequests, runCopiedTests } from './copied-tests.ts';

test.use({
  permissions: ['clipboard-read', 'clipboard-write'],
  viewport: { width: 1440, height: 1000 },
});

type Opened = Awaited<ReturnType<typeof openRequests>>;

/** For each example that offers Copy as test, steps that use all of its blocs. */
const tours: Record<string, (opened: Opened) => Promise<void>> = {
  async races({ preview, panel, row }) {
    for (const index of [0, 1]) await preview.getByRole('button').nth(index).click();
    await expect(panel.getByRole('listitem')).toHaveCount(2);
    await row('fare').getByRole('button', { name: 'Fail', exact: true }).click();
    await panel.getByRole('button', { name: 'Release all' }).click();
    await expect(row('Done')).toBeVisible();
  },
  async todos({ preview, panel, row }) {
    await preview.getByRole('button', { name: 'New todo' }).click();
    await preview.getByLabel('Title').fill('Water the plants');
    await preview.getByRole('button', { name: 'Save' }).click();
    await preview.getByRole('checkbox', { name: 'Water the plants' }).click();
    await expect(row('setCompleted')).toContainText('Done');
    await preview.getByText('Stats', { exact: true }).click();
    await preview.getByLabel('Theme').selectOption('dark');
    await preview.getByLabel('Language').selectOption('de');
    await expect(panel.locator('option', { hasText: 'LanguageCubit' })).toBeAttached();
  },
  async weather({ preview, panel, row }) {
    for (const name of ['London', 'Tokyo', 'Paris']) {
      await preview.getByRole('combobox', { name: 'Search for a city' }).fill(name);
      await preview.getByRole('option', { name }).first().click();
      await preview.getByRole('heading', { name }).waitFor();
      await expect(row('watchReport')).toContainText('Done');
    }
    await preview.getByRole('radio', { name: 'Fahrenheit' }).check();
    await expect(panel.locator('option', { hasText: 'SettingsBloc' })).toBeAttached();
  },
};

test('each example that records requests has a tour', () => {
  const recording = globSync('examples/{apps,lessons,recipes}/*/src/**/*.{ts,tsx}')
    .filter((path) => readFileSync(path, 'utf8').includes('recordRequests('))
    .map((path) => path.split(/[\\/]/)[2]);
  expect(new Set(recording)).toEqual(new Set(Object.keys(tours)));
});

for (const [example, tour] of Object.entries(tours)) {
  test(`${example}: the test copied from each bloc is short, and passes`, async ({ page }) => {
    const opened = await openRequests(page, example);
    await tour(opened);
    await runCopiedTests(opened.playground);
  });
}

/** Conduit does not record its requests, so this adds what the devtools guide asks for. */
async function recordConduit({ playground }: Opened) {
  const files = await playground.files();
  const session = 'data/conduit-repository/src/session.ts';
  const builders = ['Feed', 'Article', 'Profile'].map((name) => {
    const lower = name.toLowerCase();
    return `import { ${name}Bloc } from '@components/conduit-${lower}';
import { ${lower}Localization } from './localization/${lower}';
export const build${name}Bloc = (repository: never) => new ${name}Bloc(repository, ${lower}Localization);`;
  });
  const recorded = files[session]!.replace(
    /new ConduitRepository\(api.*\)/,
    "recordRequests($&, { builders: 'src/builders.ts' })",
  );
  await playground.replaceFiles({
    ...files,
    'apps/conduit/src/builders.ts': builders.join('\n'),
    // The first call starts the recording before the Session is built.
    [session]: `import { recordRequests } from '@de-comp/runtime/devtools';\nrecordRequests({});\n${recorded}`,
  });
}

test('conduit: a test passes, or says what is left to do', async ({ page }) => {
  const opened = await openRequests(page, 'conduit');
  const { playground, preview, row } = opened;
  await recordConduit(opened);
  await expect(row('tags')).toBeVisible();
  await preview.getByRole('link', { name: 'Sign in', exact: true }).click();
  await preview.getByLabel('Email').fill('john@example.com');
  await preview.getByLabel('Password').fill('password');
  await preview.getByRole('button', { name: 'Sign in' }).click();
  await preview.getByRole('link', { name: 'New Article' }).click();
  await preview.getByLabel('Title').fill('A draft');
  await preview.getByRole('link', { name: 'conduit', exact: true }).click();
  await preview.getByRole('link', { name: /How to find a creak/ }).click();
  await preview.getByRole('button', { name: /avorite Article/ }).click();
  await preview.getByLabel('Your comment').fill('Posted');
  await preview.getByRole('button', { name: 'Post Comment' }).click();
  await expect(row('addComment')).toContainText('Done');
  await preview.getByRole('link', { name: 'johndoe' }).first().click();
  await preview.getByRole('link', { name: 'Edit Profile Settings' }).waitFor();
  await expect.poll(() => listBlocs(playground)).toContain('ProfileBloc');

  const labels = await listBlocs(playground);
  expect(new Set(labels.map((label) => label.replace(/(Bloc)?( \d+)?$/, '')))).toEqual(
    new Set(['Account', 'Article', 'Comments', 'Editor', 'Feed', 'Profile', 'Session']),
  );
  const built = labels.filter((label) => /^(Feed|Profile)Bloc/.test(label));
  for (const label of labels.filter((each) => !built.includes(each))) {
    const { code, close } = await copyTest(playground, label);
    // Marking a favourite is optimistic, so the article's stream replies within the handler.
    const note = label.startsWith('Article') ? 'article replied while' : 'In build, fill in';
    expect(code, label).toMatch(new RegExp(`^// Note: .*${note}`, 'm'));
    await close();
  }
  await runCopiedTests(playground, built);
});
