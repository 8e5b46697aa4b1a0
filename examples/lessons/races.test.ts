// Explores each lesson's bloc that awaits a repository. The lessons stay short, so this is not among their files.
import { readFileSync } from 'node:fs';
import { failure, success, type AnyBloc } from '@de-comp/runtime';
import { exploreBloc, type Control, type RaceError } from '@de-comp/runtime/testing';
import { BehaviorSubject, of } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { DownloadBloc } from './bloc-per-row/src/download/download-bloc';
import { WeekBloc } from './coordinator-week/src/week/week-bloc';
import { SearchBloc as CitySearchBloc } from './cubit-or-bloc/src/search-bloc';
import { SearchCubit } from './cubit-or-bloc/src/search-cubit';
import { RateBloc } from './dependency-injection/src/rate-bloc';
import { PulseBloc } from './disposal/src/pulse-bloc';
import { VoucherBloc } from './errors/src/voucher-bloc';
import { SearchBloc } from './event-search/src/component/search-bloc';
import { ShelfBloc as LibraryBloc } from './http/src/shelf/shelf-bloc';
import type { Book } from './http/src/shelf/shelf-contracts';
import { DeparturesBloc } from './initializing/src/departures-bloc';
import { StoreBloc } from './modelling-state/src/store-bloc';
import { UnionBloc } from './modelling-state/src/union-bloc';
import { ReportBloc } from './observing/src/report-bloc';
import {
  PackingBloc,
  shownItems,
  type Item,
} from './optimistic-updates/src/packing/packing-bloc';
import { FareBloc } from './races/src/fare-bloc';
import { sampleFares } from './races/src/sample-fares';
import { ConditionsBloc } from './repository-conditions/src/component/conditions-bloc';
import { ProgressBloc } from './sharing-data/src/progress-bloc';
import { ShelfBloc } from './sharing-data/src/shelf-bloc';
import { BasketBloc } from './testing/src/basket-bloc';
import { OutlookBloc } from './view-outlook/src/outlook/outlook-bloc';
import { SeatsBloc } from './what-is-a-component/src/seats-bloc';
import { PollenBloc } from './widget-and-layout/src/pollen-bloc';

type WithEvents = AnyBloc & { add(event: never): void };

const offline = new Error('offline');
const noText = {} as never;
const initialize = { type: 'initialize' } as const;

function adding<Instance extends WithEvents>(
  ...events: Parameters<Instance['add']>[0][]
) {
  return events.map((event) => (bloc: Instance) => bloc.add(event as never));
}

/** In every order the state ends as `state`, or as `failed` if the last call was given `failure`. */
function endsWith<Instance extends WithEvents>(
  lesson: string,
  build: (control: Control) => Instance,
  events: Parameters<Instance['add']>[0][],
  state: unknown,
  failing?: { failWith: () => unknown; state: unknown },
) {
  test(lesson, () =>
    exploreBloc({
      build,
      steps: adding<Instance>(...events),
      failWith: failing?.failWith,
      errors: [offline],
      verify(bloc, { calls, failedCalls }) {
        const expected = failedCalls.includes(calls.at(-1)!) ? failing?.state : state;
        expect({ state: bloc.state }).toMatchObject({ state: expected });
      },
    }),
  );
}

const failed = { status: 'failed' };
const noReply = { failWith: () => undefined, state: failed };
const cities = (...names: string[]) => names.map((city) => ({ ...initialize, city }));
const queries = ['L', 'Li'].map((query) => ({ type: 'queryChanged' as const, query }));
const matches = async (query: string) => ({ query, cities: [] });
const refresh = { type: 'refreshRequested' } as const;

describe('the last event decides the state, in every order', () => {
  endsWith(
    'bloc-per-row',
    (control) => new DownloadBloc(control({ download: () => of(50, 100) })),
    [{ type: 'started' }, { type: 'paused' }, { type: 'started' }],
    { percent: 100, isRunning: false },
  );
  endsWith(
    'coordinator-week',
    (control) => new WeekBloc(control({ days: async () => [] })),
    cities('Oslo', 'Rome'),
    { city: 'Rome' },
  );
  endsWith(
    'cubit-or-bloc',
    (control) => new CitySearchBloc(control(matches)),
    queries,
    { query: 'Li' },
  );
  endsWith(
    'dependency-injection',
    (control) => new RateBloc(control({ rate: async () => 2 })),
    [initialize, initialize],
    { rate: 2 },
    noReply,
  );
  endsWith(
    'disposal',
    (control) => new PulseBloc(control({ readings: () => of(60, 70) })),
    [initialize, initialize],
    70,
  );
  endsWith(
    'errors',
    (control) =>
      new VoucherBloc(
        control({ redeem: async (code: string) => success(Number(code)) }),
        noText,
      ),
    ['10', '20'].map((code) => ({ type: 'codeEntered' as const, code })),
    { percent: 20 },
    { failWith: () => Promise.reject(offline), state: failed },
  );
  endsWith(
    'event-search',
    (control) => new SearchBloc(control({ search: async (query: string) => [query] })),
    [...queries, { type: 'cleared' }],
    { query: '', cities: [''], searching: false },
  );
  endsWith(
    'initializing',
    (control) =>
      new DeparturesBloc(
        control({ board: (station: string) => of({ station, trains: [] }) }),
      ),
    [
      { ...initialize, stationId: 'north', compact: false },
      { ...initialize, stationId: 'south', compact: true },
      { type: 'orderToggled' },
    ],
    { board: { station: 'south' }, compact: true, byName: true },
  );
  endsWith(
    'modelling-state, with a store',
    (control) => new StoreBloc(control(async () => ['Hi'])),
    [refresh, refresh],
    { status: 'ready' },
    noReply,
  );
  endsWith(
    'modelling-state, with a union',
    (control) => new UnionBloc(control(async () => ['Hi'])),
    [refresh, refresh],
    { status: 'ready' },
    noReply,
  );
  endsWith(
    'observing',
    (control) => new ReportBloc(control(async () => {})),
    [{ type: 'requested' }, { type: 'requested' }],
    'ready',
  );
  endsWith(
    'repository-conditions',
    (control) =>
      new ConditionsBloc(
        control({
          watch: (city: string) =>
            of(success({ celsius: 9, raining: city === 'Cork' })),
        }),
      ),
    cities('Rome', 'Cork'),
    { conditions: { raining: true } },
    { failWith: () => failure({ type: 'offline' }), state: failed },
  );
  endsWith(
    'sharing-data, the progress',
    (control) =>
      new ProgressBloc(
        control({ progress: () => of({ done: 0, total: 1 }, { done: 1, total: 1 }) }),
      ),
    [initialize, initialize],
    { done: 1 },
  );
  endsWith(
    'sharing-data, the shelf',
    (control) =>
      new ShelfBloc(
        control({ books: () => of([], [{ title: 'Emma', read: true }]), save() {} }),
      ),
    [initialize, initialize],
    [{ title: 'Emma' }],
  );
  endsWith(
    'view-outlook',
    (control) =>
      new OutlookBloc(control({ highs: async (city: string) => [city.length] })),
    cities('Oslo', 'Cairo'),
    { highs: [5] },
  );
  endsWith(
    'what-is-a-component',
    (control) => new SeatsBloc(control({ seatsLeft: async () => 2 })),
    [initialize, { type: 'countChanged', count: 3 }],
    { count: 0, left: 2 },
  );
  endsWith(
    'widget-and-layout',
    (control) => new PollenBloc(control({ level: async () => 4 }), noText),
    [initialize, { type: 'reloadRequested' }],
    { level: 4 },
    noReply,
  );
});

test('testing: an item is ordered once, or stays in the basket', () =>
  exploreBloc({
    build: (control) =>
      new BasketBloc(control({ order: async (_items: number) => 'A1' })),
    steps: adding<BasketBloc>(
      { type: 'itemAdded' },
      { type: 'orderPressed' },
      { type: 'orderPressed' },
    ),
    failWith: () => Promise.reject(offline),
    errors: [offline],
    verify({ state }, { calls }) {
      const orders = calls.filter(({ status }) => status === 'completed');
      const ordered = orders.reduce((sum, { args }) => sum + Number(args[0]), 0);
      expect(state).toEqual({ items: 1 - ordered, ordering: false });
    },
  }));

test('optimistic-updates: the list ends as the server has it', () => {
  let items: BehaviorSubject<Item[]>;
  const tick = (name: string, isPacked: boolean) => ({
    type: 'ticked' as const,
    item: { name, isPacked },
  });
  return exploreBloc({
    build(control) {
      items = new BehaviorSubject<Item[]>(
        ['Map', 'Tent'].map((name) => ({ name, isPacked: false })),
      );
      const send = control(async (_item: Item) => {});
      async function save(item: Item) {
        await send(item);
        items.next(items.value.map((old) => (old.name === item.name ? item : old)));
      }
      return new PackingBloc({ items: () => items, save });
    },
    steps: adding<PackingBloc>(
      initialize,
      tick('Map', true),
      tick('Tent', true),
      tick('Map', false),
    ),
    failWith: () => Promise.reject(offline),
    verify({ state }, { calls }) {
      expect(shownItems(state)).toEqual(items.value);
      expect(state.refused.includes('Tent')).toBe(calls[1]?.status === 'failed');
      expect(state.refused.includes('Map')).toBe(calls[2]?.status === 'failed');
    },
  });
});

test('http: a list that overlaps a loan shows the book as borrowed', () =>
  exploreBloc({
    build(control) {
      let book: Book = { id: 1, title: 'Moss', availability: 'free' };
      const network = control({
        request: async (_name: string) => {},
        reply: async (_name: string) => {},
      });
      async function call<Value>(name: string, work: () => Value) {
        await network.request(name);
        const value = work();
        await network.reply(name);
        return success(value);
      }
      const books = () => call('books', () => [book]);
      const borrow = () =>
        call('borrow', () => (book = { ...book, availability: 'yours' }));
      return new LibraryBloc({ books, borrow }, noText);
    },
    steps: adding<LibraryBloc>(
      { type: 'borrowPressed', id: 1 },
      { type: 'genreChosen', genre: 'nature' },
    ),
    verify: ({ state }) => expect(state.books?.[0]?.availability).toBe('yours'),
  }));

describe('a race that is there to be taught', () => {
  test('cubit-or-bloc: the Cubit lets a stale reply win', () =>
    expect(
      exploreBloc({
        build: (control) => new SearchCubit(control(matches)),
        steps: [(cubit) => cubit.find('L'), (cubit) => cubit.find('Li')],
        verify: ({ state }) => state.query === 'Li',
      }),
    ).rejects.toMatchObject({ only: 'step 1, step 2, reply 2, reply 1' }));

  test('races: the guide quotes the real report', async () => {
    const report = await exploreBloc({
      build: (control) => new FareBloc(control(sampleFares)),
      steps: adding<FareBloc>(
        { type: 'cityChosen', city: 'Oslo' },
        { type: 'cityChosen', city: 'Rome' },
      ),
      verify: (bloc) => expect(bloc.state.fare?.to).toBe('Rome'),
    }).then(
      () => 'No order failed.',
      ({ message }: RaceError) => message,
    );
    expect(readFileSync('src/content/docs/guides/races.mdx', 'utf8')).toContain(report);
  });
});
