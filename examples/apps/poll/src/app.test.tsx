// @vitest-environment jsdom
import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { App } from './app';

const choice = (name: RegExp) => screen.getByRole('button', { name });

test('a second vote replaces the first, and the app hears of it', async () => {
  render(<App />);
  expect(screen.getByText('24 votes')).toBeDefined();

  fireEvent.click(choice(/Ramen/));
  fireEvent.click(choice(/Tacos/));

  await screen.findByText('voteCounted: tacos');
  expect(screen.getByText('25 votes')).toBeDefined();
  expect(screen.getByRole('button', { pressed: true }).textContent).toBe('Tacos 32%');
});

test('a failed vote is reported and not counted', async () => {
  render(<App />);
  fireEvent.click(screen.getByLabelText('Make votes fail'));
  fireEvent.click(choice(/Ramen/));

  expect((await screen.findByRole('alert')).textContent).toContain('not counted');
  expect(screen.getByText('24 votes')).toBeDefined();
});
