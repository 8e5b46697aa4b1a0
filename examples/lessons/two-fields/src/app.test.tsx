// @vitest-environment jsdom
import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { App } from './app';

const fill = (label: string, value: string) =>
  fireEvent.change(screen.getByLabelText(label), { target: { value } });

test('each field checks its own station, and the form compares the two', async () => {
  render(<App />);
  fill('From', 'bern');
  fill('To', 'Atlantis');
  await screen.findByText('No train goes there.');
  expect(screen.queryByText('No train leaves from there.')).toBeNull();

  fill('To', 'Bern');
  await screen.findByText('You are already there.');

  fill('To', 'lug');
  fireEvent.click(screen.getByText('Lugano'));
  await screen.findByText('From Bern to Lugano.');
});
