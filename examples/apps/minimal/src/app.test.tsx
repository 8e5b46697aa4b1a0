// @vitest-environment jsdom
import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { App } from './app';

test('a press changes the count', () => {
  render(<App />);
  fireEvent.click(screen.getByRole('button', { name: 'One more' }));
  expect(screen.getByRole('status').textContent).toBe('1');
});
