// @vitest-environment jsdom
import { act, configure, render, screen, waitFor, within } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test } from 'vitest';
import { Devtools, DevtoolsPanel, startRecorder, type Recorder } from './index.js';
import { ForecastBloc, PickerBloc, ValueCubit } from './test-support/blocs.js';

// jsdom takes long to work out what is visible, and nothing here is hidden.
configure({ asyncUtilTimeout: 30_000, defaultHidden: true });

function start(limit?: number) {
  const recorder = startRecorder({ limit });
  onTestFinished(recorder.stop);
  return recorder;
}

const rows = () => [...document.querySelectorAll('[role=option]')].map((row) => row.textContent);
const group = (name: string) => screen.getByRole('group', { name });
const press = (name: string | RegExp) => userEvent.click(screen.getByRole('button', { name }));

async function renderWeather() {
  const recorder = start();
  const [picker, forecast] = [new PickerBloc(), new ForecastBloc()];
  picker.actions.subscribe(({ city }) => forecast.add({ type: 'initialize', city }));
  picker.add({ type: 'picked', city: 'Oslo' });
  render(<DevtoolsPanel recorder={recorder} />, { reactStrictMode: true });
  await waitFor(() => expect(rows()).toHaveLength(9));
  return picker;
}

test('the diagram names the route of the last Action', async () => {
  await renderWeather();
  await waitFor(() =>
    expect(group('Diagram of the blocs').textContent).toContain(
      'PickerBloc emitted citySelected → initialize for ForecastBloc',
    ),
  );
});

test('the keyboard steps back through the moments, and links lead from an effect to its cause', async () => {
  await renderWeather();
  screen.getByRole('listbox').focus();

  await userEvent.keyboard('{ArrowUp}');
  expect(group('What changed').textContent).toContain('status: "loading"status: "ready"');

  await userEvent.keyboard('{ArrowUp}{ArrowUp}{ArrowUp}');
  expect(group('State at this moment').textContent).toContain('status: "idle"');
  expect(group('Other blocs at this moment').textContent).toContain('PickerBloc: "Oslo"');

  await press('citySelected');
  expect(screen.getByRole('option', { selected: true, name: /^Action/ })).toBeDefined();

  await userEvent.keyboard('{Home}');
  expect(group('State at this moment').textContent).toContain('""');
  await userEvent.keyboard('{Escape}');
  expect(group('State now').textContent).toContain('status: "ready"');
});

test('filters by words, by kind and by bloc', async () => {
  await renderWeather();
  await userEvent.type(screen.getByRole('searchbox'), 'OSLO event -picked');
  expect(rows()).toEqual([expect.stringContaining('initialize')]);
  await press('Show all');

  await userEvent.selectOptions(screen.getByRole('combobox'), 'State');
  expect(rows()).toHaveLength(3);
  await press(/^PickerBloc/);
  expect(rows()).toEqual([expect.stringContaining('"" → "Oslo"')]);
});

test('a pause holds the view and loses nothing, and clear keeps the blocs', async () => {
  const picker = await renderWeather();
  await press('Pause');
  picker.add({ type: 'picked', city: 'Rome' });
  // Timers fire in order, so the redraw that the event asked for is over after this.
  await act(() => new Promise((resolve) => setTimeout(resolve, 200)));
  expect(rows()).toHaveLength(9);

  await press('Resume');
  await waitFor(() => expect(rows()).toHaveLength(16));

  await press('Clear');
  await waitFor(() => expect(rows()).toEqual([]));
  expect(within(group('Diagram of the blocs')).getAllByRole('button')).toHaveLength(2);
});

test('draws only a window of a long history, and a selection outlives its entry', async () => {
  const recorder = start();
  const cubit = new ValueCubit<unknown>('<img src=x>');
  render(<DevtoolsPanel recorder={recorder} />);
  await userEvent.click(await screen.findByRole('option', { name: /^Created "/ }));

  for (let count = 1; count <= 2000; count++) cubit.set(count);
  await waitFor(() => expect(rows()[0]).toContain('1500 → 1501'));
  expect(rows()).toHaveLength(64);
  expect(group('State at this moment').textContent).toContain('"<img src=x>"');
  expect(document.querySelector('img')).toBeNull();
});

test('the drawer opens from its button, and Escape shuts it and gives the focus back', async () => {
  render(<Devtools recorder={start()} />);
  expect(screen.queryByRole('searchbox')).toBeNull();
  await press('Blocs');
  await userEvent.type(screen.getByRole('searchbox'), '{Escape}');
  expect(screen.queryByRole('searchbox')).toBeNull();
  expect(document.activeElement).toBe(screen.getByRole('button', { name: 'Blocs' }));
});

test("a server's HTML holds nothing that was recorded", async () => {
  const recorder = start();
  await new ValueCubit('secret');
  const html = renderToString(<DevtoolsPanel recorder={recorder} />);
  expect(html).toContain('No open bloc');
  expect(html).not.toContain('secret');
});

test('names the fix when it is given no recorder', () => {
  expect(() => renderToString(<Devtools recorder={{} as Recorder} />)).toThrow('startRecorder()');
});
