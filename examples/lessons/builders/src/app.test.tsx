// @vitest-environment jsdom
import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { App } from './app';

test('the builders follow the stock, and each listener hears only its own change', () => {
  render(<App />, { reactStrictMode: true });
  const sell = screen.getByText<HTMLButtonElement>('Sell a loaf');
  const shown = () =>
    [screen.getByText(/left$/), screen.getByRole('status')].map((p) => p.textContent);

  fireEvent.click(sell);
  expect(shown()).toEqual(['2 left', 'No listener has been called.']);

  fireEvent.click(sell);
  fireEvent.click(sell);
  expect(shown()).toEqual(['0 left', 'The last loaf has gone.']);
  expect(sell.disabled).toBe(true);
  expect(document.activeElement).toBe(screen.getByText('Restock'));

  fireEvent.click(screen.getByText('Restock'));
  expect(shown()).toEqual(['3 left', 'Restocked from 0 to 3.']);
});
