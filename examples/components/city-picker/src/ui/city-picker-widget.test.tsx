// @vitest-environment jsdom
import { BlocProvider } from '@de-comp/runtime/react';
import { fakeBloc } from '@de-comp/runtime/testing';
import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { CityPickerBloc } from '../domain/city-picker-bloc';
import type { CityPickerState } from '../domain/city-picker-state';
import { berlin, bern, text } from '../test-support/samples';
import { CityPickerWidget } from './city-picker-widget';

const found: CityPickerState = {
  status: 'found',
  query: 'be',
  cities: [berlin, bern],
  highlighted: 1,
};

function show(state: CityPickerState) {
  const picker = fakeBloc(CityPickerBloc, { state, localization: text });
  render(
    <BlocProvider of={CityPickerBloc} value={picker.bloc}>
      <CityPickerWidget />
    </BlocProvider>,
  );
  return picker;
}

test('turns keys and clicks into events, but leaves an input method its keys', () => {
  const picker = show(found);
  const input = screen.getByRole('combobox');

  fireEvent.keyDown(input, { key: 'Enter', isComposing: true });
  fireEvent.keyDown(input, { key: 'Enter', keyCode: 229 });
  for (const key of ['ArrowDown', 'ArrowUp', 'Enter', 'Escape', 'Home'])
    fireEvent.keyDown(input, { key });
  fireEvent.click(screen.getByText('Berlin'));

  expect(picker.events).toEqual([
    { type: 'highlightMoved', by: 1 },
    { type: 'highlightMoved', by: -1 },
    { type: 'submitted' },
    { type: 'dismissed' },
    { type: 'cityChosen', city: berlin },
  ]);
});

test('tells a screen reader the count and the highlighted city', () => {
  show(found);
  const id = screen.getByRole('combobox').getAttribute('aria-activedescendant');
  expect(document.getElementById(id!)?.textContent).toBe('Bern Switzerland');
  expect(screen.getByRole('status').textContent).toBe('Found 2');
});

test('explains a failure', () => {
  show({ status: 'failed', query: 'be', failure: { type: 'offline' } });
  expect(screen.getByRole('status').textContent).toBe('Failed: offline');
});
