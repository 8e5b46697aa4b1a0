// @vitest-environment jsdom
import { act, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import { App } from './app';

afterEach(() => vi.useRealTimers());

test('failures become text, only the bug is reported, and the bloc works on after it', async () => {
  vi.useFakeTimers();
  const { container } = render(<App />, { reactStrictMode: true });

  for (const [code, shown] of [
    ['WINTER', /ran out 12 days ago.*Reports: 0/],
    ['TYPO', /do not know that code.*Reports: 0/],
    ['TUNNEL', /offline.*Reports: 0/],
    ['BUG', /wrong on our side.*Reports: 1TypeError/],
    ['SPRING', /20% off.*Reports: 1/],
  ] as const) {
    fireEvent.click(screen.getByText(code));
    await act(() => vi.advanceTimersByTimeAsync(400));
    expect(container.textContent).toMatch(shown);
  }
});
