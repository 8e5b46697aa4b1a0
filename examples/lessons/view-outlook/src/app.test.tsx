// @vitest-environment jsdom
import { fireEvent, render, screen, within } from '@testing-library/react';
import { expect, test } from 'vitest';
import { App } from './app';

test('an owned bloc ends with its View, and a shared one outlives it', async () => {
  render(<App />, { reactStrictMode: true });
  const lisbon = within(screen.getByLabelText('Lisbon'));
  const oslo = within(screen.getByLabelText('Oslo'));
  await oslo.findByText('9°');

  fireEvent.click(oslo.getByText('Sun'));
  fireEvent.click(oslo.getByRole('checkbox'));
  expect(oslo.getByRole('status').textContent).toBe('11°');
  expect(lisbon.getByRole('status').textContent).toBe('24°');
  expect(lisbon.getByRole('checkbox')).toHaveProperty('checked', true);

  fireEvent.click(oslo.getByText('Close'));
  fireEvent.click(oslo.getByText('Open'));
  await oslo.findByText('9°');
  expect(oslo.getByRole('checkbox')).toHaveProperty('checked', true);
});
