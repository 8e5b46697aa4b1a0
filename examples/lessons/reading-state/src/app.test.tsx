// @vitest-environment jsdom
import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { App } from './app';

const renders = () =>
  screen
    .getAllByText(/^Renders/)
    .map((badge) => Number(badge.textContent.split(' ')[1]));

test('each reader renders only when what it reads has changed', () => {
  render(<App />);
  expect(renders()).toEqual([1, 1, 1, 1]);

  for (let times = 0; times < 4; times++) fireEvent.click(screen.getByText('Louder'));
  expect(renders()).toEqual([1, 5, 1, 2]);
  expect(screen.getByRole('status').textContent).toMatch(/not been called/);

  fireEvent.click(screen.getByText('Skip'));
  expect(renders()).toEqual([1, 6, 2, 2]);
  expect(screen.getByRole('status').textContent).toBe('Skipped from 1 to 2.');
});
