import { webStorage } from '@de-comp/runtime/persistence';
import type { Preferences } from '../../../apps/weather/src/preferences/preferences';
import { restoreSettings } from '../../../apps/weather/src/preferences/restore-settings';
import { eventually, page, type Check } from '../../../checks';

const saved = (): Preferences => restoreSettings(webStorage()).preferences.state;

export default [
  {
    name: 'A recent city shows its forecast',
    async run({ start }) {
      await start();
      await page.press('Cairo');
      await page.find(
        'heading',
        'Cairo',
        'Cairo was pressed, but the forecast is not Cairo’s.',
      );
    },
  },
  {
    name: 'A city from the search joins the recent ones, and shows its forecast',
    async run({ start }) {
      await start();
      await page.fill('Search for a city', 'berl', 'combobox');
      const berlin = await eventually(
        () => page.all('option', /^Berlin/)[0],
        'The search no longer finds Berlin.',
      );
      berlin.click();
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
    name: 'The city is saved for the next visit',
    async run({ start }) {
      await start();
      await page.press('Tokyo');
      await eventually(
        () => saved().city.id === 'tokyo',
        () => `Tokyo was pressed, but a reload would open on ${saved().city.name}.`,
      );
    },
  },
] satisfies Check[];
