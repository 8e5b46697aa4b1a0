// @vitest-environment jsdom
import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { App } from './app';

test('one package serves two apps, each with its own data and words', async () => {
  render(<App />, { reactStrictMode: true });
  await screen.findByText('1 of 1 chores done');

  fireEvent.click(screen.getByText('Add a chore'));
  await screen.findByText('1 of 2 chores done');
  expect(screen.getByText('Thirsty').nextSibling?.textContent).toBe('3');

  for (let times = 0; times < 3; times++)
    fireEvent.click(screen.getByText('Water a plant'));
  await screen.findByText('All is green');
  expect(screen.getByText('To do').nextSibling?.textContent).toBe('1');
});
