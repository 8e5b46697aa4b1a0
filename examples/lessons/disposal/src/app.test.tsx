// @vitest-environment jsdom
import { act, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { App } from './app';

async function openAfter(button: string) {
  fireEvent.click(screen.getByText(button));
  await act(() => vi.advanceTimersByTimeAsync(10));
  return Number(screen.getByRole('status').querySelector('strong')?.textContent);
}

beforeEach(() => {
  vi.useFakeTimers();
  render(<App />, { reactStrictMode: true });
});
afterEach(() => vi.useRealTimers());

test('forEach lives while hidden, is never doubled, and ends on unmount', async () => {
  expect(await openAfter('Shown')).toBe(1);
  expect(await openAfter('Hidden')).toBe(1);
  expect(await openAfter('Shown')).toBe(1);
  expect(await openAfter('Unmounted')).toBe(0);
});

test('a subscription with no owner outlives the bloc', async () => {
  expect(await openAfter('Leak one')).toBe(2);
  expect(await openAfter('Unmounted')).toBe(1);
});
