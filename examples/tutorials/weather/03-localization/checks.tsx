import { SettingsBloc, SettingsWidget } from '@components/settings';
import { settingsLocalization } from '../../../apps/weather/src/features/settings/settings-localization';
import { drawWith, page, type Check } from '../../../checks';

const arabic = settingsLocalization('ar');

export default [
  {
    name: 'The Widget shows the text that its bloc was given',
    async run() {
      await drawWith([new SettingsBloc(arabic)], <SettingsWidget />);
      await page.shows(
        arabic.unitSymbol('celsius'),
        'The bloc was given Arabic text, but the Widget does not show it.',
      );
    },
  },
  {
    name: 'The switch changes language, and keeps its unit',
    async run({ start }) {
      await start();
      await page.press('Fahrenheit', 'radio');
      await page.fill('Language', 'ar', 'combobox');
      const name = arabic.unitName('fahrenheit');
      await page.find(
        'radio',
        name,
        'Arabic was chosen, but the switch stayed English.',
      );
      await page.ticked(
        'radio',
        name,
        'The switch went back to Celsius, so its bloc was built again. Use localized.',
      );
    },
  },
] satisfies Check[];
