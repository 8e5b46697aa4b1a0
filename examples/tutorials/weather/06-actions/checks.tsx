import { SettingsBloc } from '@components/settings';
import { settingsLocalization } from '../../../apps/weather/src/features/settings/settings-localization';
import { eventually, must, page, record, send, type Check } from '../../../checks';

const temperature = (): number =>
  parseInt(document.querySelector('.forecast-temperature')?.textContent ?? '');

export default [
  {
    name: 'Choosing another unit emits unitChanged',
    async run() {
      const bloc = new SettingsBloc(settingsLocalization('en'));
      const actions = record(bloc.actions);
      for (const unit of ['fahrenheit', 'celsius'] as const) {
        await send(bloc, { type: 'unitChosen', unit });
        must(bloc.state.unit === unit, 'The state no longer changes.');
        const emitted = actions.splice(0);
        must(emitted.length > 0, `'${unit}' was chosen, but no Action was emitted.`);
        must(
          emitted.length === 1 &&
            emitted[0]?.type === 'unitChanged' &&
            emitted[0].unit === unit,
          `'${unit}' was chosen, and the bloc emitted ${JSON.stringify(emitted)}.`,
        );
      }
    },
  },
  {
    name: 'Nothing else emits it',
    async run() {
      const bloc = new SettingsBloc(settingsLocalization('en'));
      const actions = record(bloc.actions);
      for (const unit of ['fahrenheit', 'celsius'] as const) {
        await send(bloc, { type: 'initialize', unit });
        must(
          actions.length === 0,
          'initialize emitted an Action, but the app knows what it sent.',
        );
        await send(bloc, { type: 'unitChosen', unit });
        must(
          actions.length === 0,
          'The current unit was chosen again, and that emitted an Action.',
        );
      }
    },
  },
  {
    name: 'The temperatures follow the switch',
    async run({ start }) {
      await start();
      await eventually(
        () => !Number.isNaN(temperature()),
        'The forecast is not shown.',
      );
      const celsius = temperature();
      await page.press('Fahrenheit', 'radio');
      await eventually(
        () => Math.abs(temperature() - (celsius * 1.8 + 32)) < 2,
        '°F was pressed, but the forecast is still in Celsius.',
      );
      await page.press('Celsius', 'radio');
      await eventually(
        () => temperature() === celsius,
        '°C was pressed, but the forecast stayed in Fahrenheit.',
      );
    },
  },
] satisfies Check[];
