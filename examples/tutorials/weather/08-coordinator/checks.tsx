import { webStorage } from '@de-comp/runtime/persistence';
import type { Preferences } from '../../../apps/weather/src/preferences/preferences';
import { restoreSettings } from '../../../apps/weather/src/preferences/restore-settings';
import { eventually, page, type Check } from '../../../checks';

const saved = (): Preferences => restoreSettings(webStorage()).preferences.state;

async function choose(typed: string, city: string): Promise<void> {
  await page.fill('Search for a city', typed, 'combobox');
  const option = await eventually(
    () => page.all('option', new RegExp(`^${city}`))[0],
    `The search no longer finds ${city}.`,
  );
  option.click();
}

export default [
  {
    name: 'A recent city shows its forecast, and is saved',
    async run({ start }) {
      await start();
      await page.press('Cairo');
      await page.find(
        'heading',
        'Cairo',
        'Cairo was pressed, but the forecast is not Cairo’s.',
      );
      await eventually(
        () => saved().city.id === 'cairo',
        () => `Cairo was pressed, but a reload would open on ${saved().city.name}.`,
      );
    },
  },
  {
    name: 'A city from the search joins the recent ones, and shows its forecast',
    async run({ start }) {
      await start();
      await choose('berl', 'Berlin');
      await page.find(
        'button',
        'Berlin',
        'Berlin was chosen, but it is not among the recent cities. Send cityChosen to the weather bloc.',
      );
      await page.find(
        'heading',
        'Berlin',
        'Berlin was chosen, but the forecast is not Berlin’s.',
      );
      await eventually(
        () => saved().recent.some(({ id }) => id === 'berlin'),
        'The recent cities were not saved.',
      );
    },
  },
  {
    name: 'Another city from the search is saved for the next visit',
    async run({ start }) {
      await start();
      await choose('tok', 'Tokyo');
      await eventually(
        () => saved().city.id === 'tokyo',
        () => `Tokyo was chosen, but a reload would open on ${saved().city.name}.`,
      );
    },
  },
] satisfies Check[];
