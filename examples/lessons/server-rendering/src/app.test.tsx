// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, expect, test } from 'vitest';
import { App } from './app';
import { respond } from './server';

const press = (name: string) =>
  fireEvent.click(screen.getByText(name, { selector: 'button' }));

// The hydrated root is unmounted a microtask after the outer one.
afterEach(() => act(async () => cleanup()));

test('the HTML is inert, hydrates in place, and no request sees another’s votes', () => {
  const { container } = render(<App firstPage={respond(0)} />);
  const votes = container.querySelector('output');
  press('Vote');
  expect(votes?.textContent).toBe('41');

  press('Hydrate');
  press('Vote');
  expect(votes?.textContent).toBe('42');
  expect(votes?.isConnected).toBe(true);
  expect(container.textContent).toContain('Hydrated.');

  expect(respond(1).html).toContain('>7<');
  expect(respond(0).html).toContain('>41<');
});

test('a client that starts from other data is a mismatch', async () => {
  render(<App firstPage={{ ...respond(0), data: respond(1).data }} />);
  press('Hydrate');
  await screen.findByText(/^Mismatch/);
});
