import { SettingsBloc, SettingsWidget, type SettingsEvent } from '@components/settings';
import { fakeBloc } from '@de-comp/runtime/testing';
import { drawWith, must, page, send, settle, type Check } from '../../../checks';

function handles(type: SettingsEvent['type']): Check {
  return {
    name: `The bloc handles ${type}`,
    async run() {
      const bloc = new SettingsBloc();
      // Each unit twice, which a handler that only flips the unit gets wrong.
      for (const unit of ['fahrenheit', 'fahrenheit', 'celsius', 'celsius'] as const) {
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
      for (const [name, unit] of [
        ['Fahrenheit', 'fahrenheit'],
        ['Celsius', 'celsius'],
      ] as const) {
        const before = fake.events.length;
        await page.press(name, 'radio');
        const event = fake.events[before];
        must(event, `${name} was pressed, but the bloc got no event.`);
        must(
          event.type === 'unitChosen' && event.unit === unit,
          `${name} was pressed, and the bloc got ${JSON.stringify(event)}.`,
        );
        fake.emit({ unit });
        await settle();
      }
    },
  },
] satisfies Check[];
