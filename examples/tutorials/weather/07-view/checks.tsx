import { CityPickerBloc } from '@components/city-picker';
import { weatherContract } from '@components/weather';
import { eventually, must, page, type Check } from '../../../checks';

const noSearch = 'The screen has no search box. The View should show WeatherWidget.';

export default [
  {
    name: 'The contract includes the city picker',
    run() {
      must(
        Object.values(weatherContract.blocs).includes(CityPickerBloc),
        'weatherContract does not ask for a CityPickerBloc.',
      );
    },
  },
  {
    name: 'The screen shows each component once, and finds cities',
    async run({ start }) {
      await start();
      await page.find('combobox', 'Search for a city', noSearch);
      must(
        page.all('radiogroup').length === 1,
        'The unit switch is shown twice. WeatherWidget already contains it.',
      );
      must(
        page.all('heading', 'Zürich').length === 1,
        'The forecast should be shown once. WeatherWidget already contains it.',
      );
      await page.fill('Search for a city', 'tok', 'combobox');
      await eventually(
        () => page.has('option', /^Tokyo/),
        'Typing “tok” did not find Tokyo.',
      );
      await page.fill('Search for a city', 'berl', 'combobox');
      await eventually(
        () => page.has('option', /^Berlin/),
        'Typing “berl” did not find Berlin.',
      );
    },
  },
  {
    name: 'The city picker follows the language',
    async run({ start }) {
      await start();
      await page.find('combobox', 'Search for a city', noSearch);
      await page.fill('Language', 'de', 'combobox');
      await page.find(
        'combobox',
        'Stadt suchen',
        'German was chosen, but the search box stayed English. Use localized.',
      );
    },
  },
] satisfies Check[];
