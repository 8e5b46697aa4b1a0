// @vitest-environment jsdom
import { act, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { App } from './app';

const press = (name: string) =>
  fireEvent.click(screen.getByText(name, { selector: 'button' }));
const pass = (ms: number) => act(() => vi.advanceTimersByTimeAsync(ms));

beforeEach(() => {
  vi.useFakeTimers();
  render(<App />, { reactStrictMode: true });
});
afterEach(() => vi.useRealTimers());

test('a slow reply for an earlier station never replaces a later one', async () => {
  press('Airport');
  press('Market');
  await pass(5000);
  expect(screen.getByRole('heading').textContent).toBe('From Market');
});

test('a board that has loaded before shows with no wait', async () => {
  await pass(300);
  press('Market');
  expect(screen.getByRole('heading').textContent).toBe('Loading…');
  press('Harbour');
  expect(screen.getByRole('heading').textContent).toBe('From Harbour');
});

test('the same bloc serves each station, so the chosen order stays', async () => {
  press('A to Z');
  press('Market');
  await pass(300);
  expect(screen.getAllByRole('listitem')[0]?.textContent).toMatch(/^Airport/);

  fireEvent.click(screen.getByLabelText('Compact'));
  await pass(300);
  expect(screen.getAllByRole('listitem')).toHaveLength(1);
});
