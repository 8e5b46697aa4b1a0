// @vitest-environment jsdom
import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { App } from './app';

function visit(value: string) {
  fireEvent.change(screen.getByLabelText('Address'), { target: { value } });
  fireEvent.click(screen.getByText('Go'));
}

test('a link opens a route, and Back returns to the list', async () => {
  render(<App />, { reactStrictMode: true });
  const link = screen.getByRole('link', { name: 'The high ridge' });
  expect(link.getAttribute('href')).toBe('/walks/ridge');
  fireEvent.click(link);
  await screen.findByText('14 km');
  expect(screen.getByLabelText('Address')).toHaveProperty('value', '/walks/ridge');

  fireEvent.click(screen.getByLabelText('Back'));
  await screen.findByText('Walks');
  expect(screen.getByLabelText('Address')).toHaveProperty('value', '/');
});

test('a deep link initializes the bloc, and an unknown id is a state', async () => {
  render(<App />, { reactStrictMode: true });
  visit('/walks/woods');
  await screen.findByText('9 km');
  visit('/walks/moon');
  await screen.findByText('There is no such walk.');
  fireEvent.click(screen.getByText('Done'));
  await screen.findByText('Walks');
});
