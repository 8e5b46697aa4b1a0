import { SettingsBloc, SettingsWidget, type SettingsEvent } from '@components/settings';
import { fakeBloc } from '@de-comp/runtime/testing';
import { drawWith, must, page, send, type Check } from '../../../checks';

function handles(type: SettingsEvent['type']): Check {
  return {
    name: `The bloc handles ${type}`,
    async run() {
      const bloc = new SettingsBloc();
      for (const unit of ['fahrenheit', 'celsius'] as const) {
        await send(bloc, { type, unit });
        must(
          bloc.state.unit === unit,
          `The event carried '${unit}', but the state is ${JSON.stringify(bloc.state)}.`,
        );
      }
    },
  };
}

export default [
  handles('initialize'),
  handles('unitChosen'),
  {
    name: 'The Widget sends unitChosen',
    async run() {
      const fake = fakeBloc(SettingsBloc, { state: { unit: 'celsius' } });
      await drawWith([fake.bloc], <SettingsWidget />);
      await page.press('Fahrenheit', 'radio');
      const event = fake.events.at(-1);
      must(event, '°F was pressed, but the bloc got no event.');
      must(
        event.type === 'unitChosen' && event.unit === 'fahrenheit',
        `°F was pressed, and the bloc got ${JSON.stringify(event)}.`,
      );
    },
  },
] satisfies Check[];
