// @vitest-environment jsdom
import { fireEvent, render, screen } from '@testing-library/react';
import { beforeEach, expect, test } from 'vitest';
import { App } from './app';

function press(name: string, times = 1) {
  for (let i = 0; i < times; i++) fireEvent.click(screen.getByText(name));
}

const shown = (role: string) => screen.getByRole(role).textContent;

beforeEach(() => {
  render(<App />, { reactStrictMode: true });
  press('English');
});

test('a change of language keeps the count and rewords a visible error', () => {
  press('Finish one', 3);
  expect(shown('alert')).toBe('There is nothing to finish.');

  press('Deutsch');
  expect(shown('status')).toBe('0 Aufgaben offen');
  expect(shown('alert')).toBe('Es gibt nichts zu erledigen.');
});

test('the catalogue has the Arabic dual, and the page turns right to left', () => {
  press('العربية');
  expect(shown('status')).toBe('بقيت مهمتان');
  expect(document.documentElement.dir).toBe('rtl');
});

test('a full list names its limit', () => {
  press('Add one', 11);
  expect(shown('alert')).toBe('The list is full at 12 todos.');
});
