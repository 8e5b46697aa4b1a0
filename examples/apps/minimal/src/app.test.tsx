// @vitest-environment jsdom
import { fireEvent, render, screen, within } from '@testing-library/react';
import { expect, test } from 'vitest';
import { App } from './app';

test('a press changes the count', () => {
  render(<App />);
  const more = screen.getByRole('button', { name: 'One more' });
  fireEvent.click(more);
  expect(within(more.closest('section')!).getByRole('status').textContent).toBe('1');
});
