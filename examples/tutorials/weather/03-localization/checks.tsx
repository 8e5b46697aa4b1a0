import { SettingsBloc, SettingsWidget } from '@components/settings';
import { Cubit, localized } from '@de-comp/runtime';
import { fireEvent } from '@testing-library/dom';
import { settingsLocalization } from '../../../apps/weather/src/features/settings/settings-localization';
import { drawWith, page, type Check } from '../../../checks';

const arabic = settingsLocalization('ar');

class WordCubit extends Cubit<string> {
  constructor(word: string) {
    super(word);
  }

  set(word: string): void {
    this.emit(word);
  }
}

export default [
  {
    name: 'The Widget shows the text that its bloc was given',
    async run() {
      const word = new WordCubit('degrees');
      const text = localized(word, (prefix) => ({
        ...arabic,
        unitSymbol: (unit: string) => `${prefix} ${unit}`,
      }));
      await drawWith([new SettingsBloc(text)], <SettingsWidget />);
      await page.shows(
        'degrees celsius',
        'The bloc was given other text, but the Widget does not show it.',
      );
      word.set('grados');
      await page.shows(
        'grados celsius',
        'The bloc’s text changed, but the Widget did not. Read it with useLocalization.',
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
      const [languages] = page.all('combobox');
      for (const language of ['de', 'en'] as const) {
        fireEvent.change(languages!, { target: { value: language } });
        const { unitLabel } = settingsLocalization(language);
        await page.find(
          'radiogroup',
          unitLabel,
          `The language is now '${language}', but the switch is not labelled “${unitLabel}”.`,
        );
      }
    },
  },
] satisfies Check[];
