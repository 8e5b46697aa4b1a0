// @vitest-environment jsdom
import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { App } from './app';

const press = (name: string) => fireEvent.click(screen.getByRole('button', { name }));

test('the rule is the bloc’s, and its state outlives the Widget while the hint’s does not', async () => {
  render(<App />, { reactStrictMode: true });
  await screen.findByText('4 left');

  for (let times = 0; times < 6; times++) press('More');
  press('Luggage');
  expect(screen.getByLabelText('Seats').textContent).toBe('4');
  expect(screen.queryByText(/Two bags/)).not.toBeNull();

  press('Remount the Widget');
  expect(screen.getByLabelText('Seats').textContent).toBe('4');
  expect(screen.queryByText(/Two bags/)).toBeNull();
});
