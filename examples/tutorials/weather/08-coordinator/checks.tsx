import { webStorage } from '@de-comp/runtime/persistence';
import { restoreSettings } from '../../../apps/weather/src/preferences/restore-settings';
import { eventually, must, page, type Check } from '../../../checks';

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
      const { recent } = restoreSettings(webStorage()).preferences.state;
      must(
        recent.some(({ id }) => id === 'berlin'),
        'The recent cities were not saved.',
      );
    },
  },
  {
    name: 'The city is saved for the next visit',
    async run({ start }) {
      await start();
      await page.press('Tokyo');
      const { city } = restoreSettings(webStorage()).preferences.state;
      must(
        city.id === 'tokyo',
        `Tokyo was pressed, but a reload would open on ${city.name}.`,
      );
    },
  },
] satisfies Check[];
