import { SettingsBloc, SettingsWidget } from '@components/settings';
import { fakeBloc } from '@de-comp/runtime/testing';
import { drawWith, page, type Check } from '../../../checks';

export default [
  {
    name: 'The app shows the switch',
    async run({ start }) {
      await start();
      await page.find(
        'radio',
        'Celsius',
        'The screen has no switch. WeatherView should return the Widget inside a provider.',
      );
    },
  },
  {
    name: 'The switch follows the bloc’s state',
    async run() {
      const fake = fakeBloc(SettingsBloc, { state: { unit: 'celsius' } });
      await drawWith([fake.bloc], <SettingsWidget />);
      await page.ticked(
        'radio',
        'Celsius',
        'The bloc says Celsius, but the switch does not.',
      );
      fake.emit({ unit: 'fahrenheit' });
      await page.ticked(
        'radio',
        'Fahrenheit',
        'The bloc changed to Fahrenheit, but the switch did not. Read the state with useBlocState.',
      );
    },
  },
] satisfies Check[];
