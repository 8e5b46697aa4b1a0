import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { useBrowser } from '../install/support/browser.ts';
import { install, run, serve, useScratchFolder } from '../install/support/host.ts';
import { editWatchedFile, unzipProject } from '../install/support/projects.ts';
import { siteDirectory } from '../support/site.ts';

const scratch = useScratchFolder();
const visit = useBrowser();

test('in a starter, copied tests pass until a bloc is edited, and that edit is hot reloaded', async () => {
  const project = unzipProject(readFileSync(join(siteDirectory, 'downloads/weather.zip')), scratch);
  const sources = readdirSync(project, { recursive: true, encoding: 'utf8' });
  const find = (ending: string) =>
    sources
      .map((path) => join(project, path))
      .find((path) => path.replaceAll('\\', '/').endsWith(ending))!;
  await install(project, 'ci');
  const copied: [path: string, code: string][] = [];

  await visit(await serve(project, 'npm run dev -- --host 127.0.0.1 --port 0'), async (page) => {
    await page.getByRole('combobox', { name: 'Search for a city' }).fill('tokyo');
    await page.getByRole('option', { name: /Tokyo/ }).click();
    await page.getByRole('heading', { name: 'Tokyo' }).waitFor();
    await page.getByRole('button', { name: 'Blocs' }).click();
    await page.getByRole('tab', { name: 'Requests' }).click();
    const view = page.getByRole('group', { name: 'Test' });
    const copy = async (label: string) => {
      await page.getByLabel('Bloc to copy as a test').selectOption({ label });
      await page.getByRole('button', { name: 'Copy as test' }).click();
    };
    for (const label of ['ForecastBloc', 'CityPickerBloc', 'WeatherBloc']) {
      await copy(label);
      await view.locator('pre').first().waitFor();
      const [names, paths, codes] = await Promise.all(
        ['b', 'code', 'pre'].map((tag) => view.locator(tag).allInnerTexts()),
      );
      // With no builder, the test says to save it beside the class, wherever that is.
      const folder = dirname(find(label === 'WeatherBloc' ? '/weather-bloc.ts' : paths![0]!));
      copied.push(
        ...names!.map((name, index): [string, string] => [join(folder, name), codes![index]!]),
      );
      await view.getByRole('button', { name: 'Back' }).click();
      await view.waitFor({ state: 'detached' });
    }
    for (const [path, code] of copied) writeFileSync(path, code);
    expect(await run(project, 'npx vitest run recorded')).toMatch(/Tests +3 passed/);

    await page.evaluate('globalThis.isSamePage = true');
    await page.getByRole('combobox', { name: 'Search for a city' }).fill('half typed');
    editWatchedFile(
      find('domain/forecast-bloc.ts'),
      '{ city, compact, unit,',
      "{ city: { ...city, id: 'edited', name: 'Edited' }, compact, unit,",
    );
    await page.getByRole('heading', { name: 'Edited' }).waitFor();
    expect(await page.getByRole('combobox', { name: 'Search for a city' }).inputValue()).toBe(
      'half typed',
    );
    expect(await page.evaluate('globalThis.isSamePage')).toBe(true);
    await copy('ForecastBloc 2');
    expect(await view.getByRole('alert').innerText()).toContain('hot reload');
  });

  await expect(run(project, 'npx vitest run recorded')).rejects.toThrow(/1 failed \| 2 passed/);
  for (const script of ['typecheck', 'lint -- --max-warnings 0', 'build'])
    await run(project, `npm run ${script}`);
  const scripts = readdirSync(join(project, 'dist/assets')).filter((name) => name.endsWith('.js'));
  const bundle = scripts
    .map((name) => readFileSync(join(project, 'dist/assets', name), 'utf8'))
    .join();
  expect(bundle).toContain('Edited');
  expect(bundle).not.toMatch(/dcd-|recordRequests|devtools-builders|blocTest/);
});
