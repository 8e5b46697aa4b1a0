// @vitest-environment jsdom
import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { App } from './app';

test('a city starts the week, and a day opens its route', async () => {
  render(<App />, { reactStrictMode: true });

  fireEvent.click(screen.getByText('Oslo'));
  fireEvent.click(await screen.findByRole('button', { name: 'Saturday 9°' }));

  expect((await screen.findByRole('status')).textContent).toContain('/Oslo/Saturday');
});
