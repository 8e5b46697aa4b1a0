// @vitest-environment jsdom
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test } from 'vitest';
import { CounterView } from './app/counter-view';

test('counts, stops at zero, and keeps the count when the theme changes', async () => {
  const { container } = render(<CounterView />);
  for (const name of [
    'One fewer',
    'One more',
    'One more',
    'One more',
    'One fewer',
    'Dark',
  ]) {
    await userEvent.click(screen.getByRole('button', { name }));
  }
  expect(screen.getByRole('status').textContent).toBe('2');
  expect(container.querySelector('div')?.style.colorScheme).toBe('dark');
});
