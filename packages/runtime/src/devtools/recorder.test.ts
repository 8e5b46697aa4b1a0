import { expect, onTestFinished, test, vi } from 'vitest';
import { observeBlocs } from '../index.js';
import { sourcesOf, startRecorder, type RecorderOptions } from './recorder.js';
import { blocsAt } from './recording/history.js';
import { ForecastBloc, PickerBloc, ValueCubit } from './test-support/blocs.js';

function record(options?: RecorderOptions) {
  const recorder = startRecorder(options);
  onTestFinished(recorder.stop);
  const lines = () =>
    recorder
      .toText()
      .replace(/^[\d.]+ s /gm, '')
      .split('\n');
  const caused = () => lines().filter((line) => line.includes('caused by'));
  const recording = () => (lines(), sourcesOf(recorder).history.recording);
  return { recorder, lines, caused, recording };
}

function muteConsole() {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => error.mockRestore());
  return error;
}

test('records every kind of entry, in order', async () => {
  muteConsole();
  const { lines } = record();
  const forecast = new ForecastBloc();
  forecast.add({ type: 'reloaded' });
  forecast.add({ type: 'reloaded' });
  await forecast.settled();
  forecast.add({ type: 'broke' });
  forecast.close();
  new PickerBloc().add({ type: 'picked', city: 'Oslo' });

  expect(lines()).toEqual([
    'ForecastBloc Created status: "idle"',
    'ForecastBloc Event reloaded',
    'ForecastBloc Event reloaded',
    'ForecastBloc Cancelled reloaded',
    'ForecastBloc Ignored state status: "ready"',
    'ForecastBloc State status: "idle" → "ready"',
    'ForecastBloc Event broke',
    'ForecastBloc Error RangeError: out of clouds',
    'ForecastBloc Closed',
    'PickerBloc Created ""',
    'PickerBloc Event picked city: "Oslo"',
    'PickerBloc State "" → "Oslo"',
    'PickerBloc Action citySelected city: "Oslo"',
  ]);
});

test("an Action causes what its listener does, and not what the listener's blocs go on to do", () => {
  const { caused } = record();
  const [picker, forecast] = [new PickerBloc(), new ForecastBloc()];
  const [saved, mirror] = [new ValueCubit(''), new ValueCubit('')];
  forecast.subscribe(({ status }) => mirror.set(status));
  picker.actions.subscribe(({ city }) => {
    forecast.add({ type: 'initialize', city });
    saved.set(city);
    // The picker is busy, so this one waits until the delivery is over.
    picker.add({ type: 'confirmed' });
  });

  picker.add({ type: 'picked', city: 'Oslo' });
  picker.add({ type: 'confirmed' });

  expect(caused()).toEqual([
    'ForecastBloc Event initialize city: "Oslo" (caused by citySelected)',
    'ValueCubit State "" → "Oslo" (caused by citySelected)',
    'PickerBloc Event confirmed (caused by citySelected)',
  ]);
});

test('a cause is followed through promises, but not through a timer or into other code', async () => {
  const { caused } = record();
  const [picker, saved] = [new PickerBloc(), new ValueCubit('')];
  picker.actions.subscribe(async () => {
    await Promise.resolve();
    saved.set('promise');
    await new Promise((resolve) => setTimeout(resolve));
    saved.set('timer');
  });
  picker.add({ type: 'picked', city: 'Oslo' });
  await Promise.resolve();
  saved.set('other code');
  await vi.waitFor(() => expect(saved.state).toBe('timer'));
  expect(caused()).toEqual(['ValueCubit State "" → "promise" (caused by citySelected)']);
});

test('an Action that was kept until someone listened is still the cause', async () => {
  const { caused } = record();
  const [picker, forecast] = [new PickerBloc(), new ForecastBloc()];
  picker.add({ type: 'picked', city: 'Oslo' });
  picker.actions.subscribe(({ city }) => forecast.add({ type: 'initialize', city }));

  await vi.waitFor(() =>
    expect(caused()).toEqual([
      'ForecastBloc Event initialize city: "Oslo" (caused by citySelected)',
    ]),
  );
});

test("errors reach the console once, unless the app's own observer takes them", () => {
  const logged = muteConsole();
  record();
  record();
  new ForecastBloc().add({ type: 'broke' });
  expect(logged).toHaveBeenCalledExactlyOnceWith(new RangeError('out of clouds'));

  onTestFinished(observeBlocs({ onError() {} }));
  new ForecastBloc().add({ type: 'broke' });
  expect(logged).toHaveBeenCalledOnce();
});

test("a burst keeps the last entries, and each bloc's state from before them", () => {
  const { recording, lines } = record({ limit: 3 });
  const [quiet, closed, busy] = [new ValueCubit('a'), new ValueCubit('b'), new ValueCubit(0)];
  quiet.set('changed early');
  closed.close();
  for (let count = 1; count <= 50_000; count++) busy.set(count);

  expect(lines().map((line) => line.split(' → ')[1])).toEqual(['49998', '49999', '50000']);
  const blocs = [...blocsAt(recording(), recording().entries[0]!).values()];
  expect(blocs.map(({ state, closed }) => [state.text, closed])).toEqual([
    ['changed early', false],
    ['b', true],
    ['49998', false],
  ]);
});

test('remembers a bounded number of blocs, and forgets the closed ones first', async () => {
  const { recording } = record();
  new PickerBloc();
  for (let count = 0; count < 400; count++) await new ValueCubit(count).close();

  expect(recording().blocs.size).toBe(200);
  expect([...recording().blocs.values()][0]?.label).toBe('PickerBloc');
});

test('numbers blocs of one class that are open together', () => {
  const { lines } = record();
  new ValueCubit(1);
  new ValueCubit(2);
  expect(lines()).toEqual(['ValueCubit Created 1', 'ValueCubit 2 Created 2']);
});

test('clear forgets the past, and stop ends the recording', () => {
  const { recorder, lines } = record();
  const cubit = new ValueCubit(1);
  recorder.clear();
  cubit.set(2);
  recorder.stop();
  cubit.set(3);
  expect(lines()).toEqual(['ValueCubit State 1 → 2']);
});

test.each([0, -1, 1.5, NaN, Infinity, 10_001])('refuses a limit of %s', (limit) => {
  expect(() => startRecorder({ limit })).toThrow(`from 1 to 10,000, not ${limit}`);
});
