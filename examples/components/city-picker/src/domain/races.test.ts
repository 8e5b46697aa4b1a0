import { failure, success } from '@de-comp/runtime';
import { exploreBloc } from '@de-comp/runtime/testing';
import { of } from 'rxjs';
import { expect, test } from 'vitest';
import { berlin, bern, text } from '../test-support/samples';
import { CityPickerBloc } from './city-picker-bloc';

const search = (query: string) =>
  of(success(query === 'Bern' ? [bern] : [berlin, bern]));
const type = (query: string) => (bloc: CityPickerBloc) =>
  bloc.add({ type: 'queryChanged', query });
const enter = (bloc: CityPickerBloc) => bloc.add({ type: 'submitted' });

test('Enter chooses a city of the last query, once, in every order', () =>
  exploreBloc({
    build: (control) => new CityPickerBloc(control({ search }), text),
    steps: [type('Ber'), type('Bern'), enter, enter],
    failWith: () => failure({ type: 'offline' }),
    verify({ state }, { actions, failedCalls }) {
      expect(state.status).not.toBe('searching');
      const chosen = actions.map(({ city }) => city);
      if (failedCalls.length === 0 || chosen.length > 0) expect(chosen).toEqual([bern]);
    },
  }));

test('no reply reopens a list that was dismissed', () =>
  exploreBloc({
    build: (control) => new CityPickerBloc(control({ search }), text),
    steps: [type('Ber'), (bloc) => bloc.add({ type: 'dismissed' })],
    failWith: () => failure({ type: 'offline' }),
    verify: ({ state }) => expect(state).toEqual({ status: 'closed', query: 'Ber' }),
  }));
