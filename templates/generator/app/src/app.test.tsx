// @vitest-environment jsdom
import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { App } from './app';

test('the app renders, with its Views', async () => {
  render(<App />);
  expect(await screen.findByRole('heading', { level: 1, name: 'Screen name' })).toBeDefined();
});
