import type { Report, WeatherApi, WeatherResult } from '@data/weather-api';
import { failure, success } from '@de-comp/runtime';
import { AsyncSubject, of, type Observable } from 'rxjs';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { upcomingHours } from './upcoming-hours';
import { WeatherRepository } from './weather-repository';

const oslo = { latitude: 59.9, longitude: 10.8 };
const reportNamed = (id: string) => ({ source: { id } }) as Report;
const [first, second] = [reportNamed('first'), reportNamed('second')];
const loading = (data?: Report) => ({ data, loading: true });
const done = (data?: Report) => ({ data, loading: false });

function fakeApi(id: string) {
  return {
    id,
    report: vi.fn<WeatherApi['report']>(() => of(success(first))),
    searchPlaces: vi.fn<WeatherApi['searchPlaces']>(() => of(success([]))),
  };
}

function collect<T>(stream: Observable<T>) {
  const values: T[] = [];
  stream.subscribe((value) => values.push(value));
  return values;
}

let api: ReturnType<typeof fakeApi>;
let repository: WeatherRepository;

beforeEach(() => {
  vi.useFakeTimers();
  api = fakeApi('one');
  repository = new WeatherRepository(() => api);
});
afterEach(() => vi.useRealTimers());

test('asks once in ten minutes, then shows the old report while it asks again', () => {
  expect(collect(repository.watchReport(oslo))).toEqual([loading(), done(first)]);
  api.report.mockReturnValue(of(success(second)));

  vi.advanceTimersByTime(10 * 60_000 - 1);
  expect(collect(repository.watchReport(oslo)).at(-1)).toEqual(done(first));
  expect(api.report).toHaveBeenCalledTimes(1);

  vi.advanceTimersByTime(1);
  expect(collect(repository.watchReport(oslo))).toEqual([loading(first), done(second)]);
});

test('keeps the last report when a forced reload fails', () => {
  collect(repository.watchReport(oslo));
  api.report.mockReturnValue(of(failure({ type: 'offline' })));

  expect(collect(repository.watchReport(oslo, { forceReload: true }))).toEqual([
    loading(first),
    { ...done(first), failure: { type: 'offline' } },
  ]);
});

test('does not remember a failure', () => {
  api.report.mockReturnValueOnce(of(failure({ type: 'timeout' })));
  collect(repository.watchReport(oslo));
  expect(collect(repository.watchReport(oslo))).toEqual([loading(), done(first)]);
});

test('shares a call in flight, and cancels it when the last watcher leaves', () => {
  const reply = new AsyncSubject<WeatherResult<Report>>();
  api.report.mockReturnValueOnce(reply);
  const one = repository.watchReport(oslo).subscribe();
  const other = repository.watchReport(oslo).subscribe();
  expect(api.report).toHaveBeenCalledTimes(1);

  one.unsubscribe();
  expect(reply.observed).toBe(true);
  other.unsubscribe();
  expect(reply.observed).toBe(false);
  expect(collect(repository.watchReport(oslo))).toEqual([loading(), done(first)]);
});

test('never shows one source’s report for another', () => {
  collect(repository.watchReport(oslo));
  api = fakeApi('other');
  api.report.mockReturnValue(of(success(second)));
  expect(collect(repository.watchReport(oslo))).toEqual([loading(), done(second)]);
});

test('forgets the oldest of more than 50 places', () => {
  const watch = (latitude: number) =>
    collect(repository.watchReport({ latitude, longitude: 0 }));
  for (let latitude = 0; latitude <= 50; latitude++) watch(latitude);
  expect(watch(1)[0]).toEqual(loading(first));
  expect(watch(0)[0]).toEqual(loading());
});

test('searches once for all spellings of a name, in each language', () => {
  for (const query of ['zurich', ' ZÜRICH ', 'Zu\u0308rich'])
    collect(repository.searchPlaces(query, 'en'));
  collect(repository.searchPlaces('zurich', 'de'));
  expect(api.searchPlaces.mock.calls).toEqual([
    ['zurich', 'en'],
    ['zurich', 'de'],
  ]);
});

test('the upcoming hours start with the one under way', () => {
  const hourly = ['01T22:00', '01T23:00', '02T00:00'].map((time) => ({
    time: `2030-07-${time}`,
  }));
  const report = { current: { time: '2030-07-01T23:45' }, hourly } as Report;
  expect(upcomingHours(report)).toEqual(hourly.slice(1));
});
