import { failure, success } from '@de-comp/runtime';
import { blocTest } from '@de-comp/runtime/testing';
import { delay, of } from 'rxjs';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import type { CityPickerRepository } from '../data/city-picker-repository';
import { berlin, bern, text } from '../test-support/samples';
import { CityPickerBloc } from './city-picker-bloc';
import type { CityPickerState } from './city-picker-state';

const search = vi.fn<CityPickerRepository['search']>();
const build = () => new CityPickerBloc({ search }, text);
const searching = (query: string): CityPickerState => ({ status: 'searching', query });
const found = (query: string, highlighted = 0): CityPickerState => ({
  status: 'found',
  query,
  cities: [berlin, bern],
  highlighted,
});

function type(bloc: CityPickerBloc, query: string, thenWaitMs: number) {
  bloc.add({ type: 'queryChanged', query });
  vi.advanceTimersByTime(thenWaitMs);
}

beforeEach(() => {
  vi.useFakeTimers();
  search.mockReset().mockReturnValue(of(success([berlin, bern])).pipe(delay(100)));
});
afterEach(() => vi.useRealTimers());

test('shows each key at once, and searches only after a pause', () =>
  blocTest({
    build,
    act: (bloc) => {
      type(bloc, 'b', 249);
      type(bloc, 'be', 350);
    },
    states: [searching('b'), searching('be'), found('be')],
    verify: () => expect(search.mock.calls).toEqual([['be']]),
  }));

test('another key cancels a search in flight', () =>
  blocTest({
    build,
    act: (bloc) => {
      type(bloc, 'b', 300);
      type(bloc, 'be', 1000);
    },
    states: [searching('b'), searching('be'), found('be')],
  }));

test('a late reply does not reopen a dismissed list', () =>
  blocTest({
    build,
    act: (bloc) => {
      type(bloc, 'b', 300);
      bloc.add({ type: 'dismissed' });
      vi.runAllTimers();
    },
    states: [searching('b'), { status: 'closed', query: 'b' }],
  }));

test('does not search for blanks', () =>
  blocTest({
    build,
    act: (bloc) => type(bloc, '  ', 1000),
    states: [{ status: 'closed', query: '  ' }],
    verify: () => expect(search).not.toHaveBeenCalled(),
  }));

test('submitting after a failure searches again', () =>
  blocTest({
    build,
    act: (bloc) => {
      search.mockReturnValueOnce(of(failure({ type: 'offline' })));
      type(bloc, 'b', 1000);
      bloc.add({ type: 'submitted' });
      vi.runAllTimers();
    },
    skip: 1,
    states: [
      { status: 'failed', query: 'b', failure: { type: 'offline' } },
      searching('b'),
      found('b'),
    ],
  }));

test('the highlight wraps round, and submitting selects it', () =>
  blocTest({
    build,
    seed: found('be'),
    act: (bloc) => {
      bloc.add({ type: 'highlightMoved', by: -1 });
      bloc.add({ type: 'submitted' });
    },
    states: [found('be', 1), { status: 'closed', query: '' }],
    actions: [{ type: 'citySelected', city: bern }],
  }));

test('an arrow key reopens a closed list', () =>
  blocTest({
    build,
    seed: { status: 'closed', query: 'be' },
    act: (bloc) => bloc.add({ type: 'highlightMoved', by: 1 }),
    states: [searching('be')],
  }));

test('an empty list has nothing to highlight or select', () =>
  blocTest({
    build,
    seed: { status: 'found', query: 'x', cities: [], highlighted: 0 },
    act: (bloc) => {
      bloc.add({ type: 'highlightMoved', by: 1 });
      bloc.add({ type: 'submitted' });
    },
    states: [],
    actions: [],
  }));

test('submitting before the reply selects its first city', () =>
  blocTest({
    build,
    act: (bloc) => {
      type(bloc, 'be', 10);
      bloc.add({ type: 'submitted' });
      vi.runAllTimers();
    },
    actions: [{ type: 'citySelected', city: berlin }],
  }));

test('typing on takes back a submit that is still waiting', () =>
  blocTest({
    build,
    act: (bloc) => {
      type(bloc, 'be', 10);
      bloc.add({ type: 'submitted' });
      type(bloc, 'ber', 1000);
    },
    states: [searching('be'), searching('ber'), found('ber')],
    actions: [],
  }));
