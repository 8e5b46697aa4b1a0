// @vitest-environment jsdom
import { act, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import { App } from './app';
import { Bootstrap } from './bootstrap';

afterEach(() => vi.useRealTimers());

test('each environment gives the same screen its own data', async () => {
  vi.useFakeTimers();
  const { container } = render(<App />, { reactStrictMode: true });
  const shown = { development: '¥100.00', staging: 'No rate', production: '¥163.42' };
  for (const [name, text] of Object.entries(shown)) {
    fireEvent.click(screen.getByText(name));
    await act(() => vi.advanceTimersByTimeAsync(1000));
    expect(container.textContent).toContain(text);
  }
});

test('without a new key, a bloc keeps the dependency that it was built with', async () => {
  const { rerender } = render(<Bootstrap api={{ rate: async () => 1 }} />);
  await screen.findByText('¥1.00');
  const rate = vi.fn(async () => 2);
  rerender(<Bootstrap api={{ rate }} />);
  expect(rate).not.toHaveBeenCalled();
});
