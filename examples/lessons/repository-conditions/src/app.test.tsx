// @vitest-environment jsdom
import { act, render, screen } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import { App } from './app';

const shown = (source: string) => screen.getByLabelText(source).textContent;

afterEach(() => vi.useRealTimers());

test('each repository feeds the same component, until it unmounts', async () => {
  vi.useFakeTimers();
  const { unmount } = render(<App />, { reactStrictMode: true });
  expect(shown('A fixed value')).toContain('21.0 °CDry');
  expect(shown('The station, unplugged')).toContain('No connection.');
  expect(shown('A weather station')).toContain('Loading…');

  await act(() => vi.advanceTimersByTimeAsync(600));
  expect(shown('A weather station')).toContain('10.0 °CRaining');
  await act(() => vi.advanceTimersByTimeAsync(4000));
  expect(shown('A weather station')).toContain('11.1 °CDry');

  unmount();
  await vi.advanceTimersByTimeAsync(0);
  expect(vi.getTimerCount()).toBe(0);
});
