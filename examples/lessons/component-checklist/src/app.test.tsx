// @vitest-environment jsdom
import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { App } from './app';

test('both Layouts show and change the state of one bloc', () => {
  render(<App />, { reactStrictMode: true });

  fireEvent.click(screen.getByRole('checkbox', { name: 'Pack a raincoat' }));
  fireEvent.click(screen.getByRole('button', { name: 'Book the train' }));

  const ticked = screen.getByRole('checkbox', { checked: true });
  expect(ticked.parentElement?.textContent).toBe('Pack a raincoat');
  expect(screen.getByRole('button', { pressed: true }).textContent).toBe(
    'Pack a raincoat',
  );
});
