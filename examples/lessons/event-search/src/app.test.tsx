// @vitest-environment jsdom
import { act, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { App } from './app';

const type = (value: string) =>
  fireEvent.change(screen.getByLabelText('City'), { target: { value } });

async function citiesOnceAllRepliesAreIn() {
  await act(() => vi.runAllTimersAsync());
  return screen.getAllByRole('listitem').map((item) => item.textContent);
}

beforeEach(() => {
  vi.useFakeTimers();
  render(<App />, { reactStrictMode: true });
});
afterEach(() => vi.useRealTimers());

test('starts with the query that initialize carries', async () => {
  expect(await citiesOnceAllRepliesAreIn()).toEqual(['Lima', 'Lisbon']);
});

test('the slow reply to an earlier query never shows', async () => {
  type('b');
  type('bi');
  expect(await citiesOnceAllRepliesAreIn()).toEqual(['Bilbao']);
});

test('clearing cancels the search too', async () => {
  type('b');
  fireEvent.click(screen.getByText('Clear'));
  expect(await citiesOnceAllRepliesAreIn()).toHaveLength(6);
});
