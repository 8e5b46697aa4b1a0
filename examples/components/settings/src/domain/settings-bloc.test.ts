import { blocTest } from '@de-comp/runtime/testing';
import { test } from 'vitest';
import { SettingsBloc } from './settings-bloc';

const build = () =>
  new SettingsBloc({ unitLabel: 'Unit', unitSymbol: String, unitName: String });

test('starts from the given unit without announcing it', () =>
  blocTest({
    build,
    act: (bloc) => bloc.add({ type: 'initialize', unit: 'fahrenheit' }),
    states: [{ unit: 'fahrenheit' }],
    actions: [],
  }));

test('announces a choice only if it changes the unit', () =>
  blocTest({
    build,
    act: (bloc) => {
      bloc.add({ type: 'unitChosen', unit: 'celsius' });
      bloc.add({ type: 'unitChosen', unit: 'fahrenheit' });
    },
    states: [{ unit: 'fahrenheit' }],
    actions: [{ type: 'unitChanged', unit: 'fahrenheit' }],
  }));
