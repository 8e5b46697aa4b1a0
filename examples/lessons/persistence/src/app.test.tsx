// @vitest-environment jsdom
import { act, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { App } from './app';
import { samples } from './samples';

const press = (name: string) =>
  act(async () => void fireEvent.click(screen.getByText(name)));
const size = () => Number(screen.getByText(/pixels/).textContent.match(/\d+/));

beforeEach(() => {
  localStorage.clear();
  vi.spyOn(console, 'error').mockImplementation(() => {});
  render(<App />, { reactStrictMode: true });
});
afterEach(() => vi.restoreAllMocks());

test('a change survives reopening, and version 1 is migrated', async () => {
  await press('Larger');
  await press('Reopen');
  expect(size()).toBe(18);

  await press('Version 1');
  expect(size()).toBe(24);
  await press('Larger');
  expect(localStorage.getItem('reader')).toContain(
    '"version":2,"state":{"size":26,"serif":true}',
  );
  expect(console.error).not.toHaveBeenCalled();
});

test.each([
  ['Damaged', /damaged/],
  ['Newer', /newer release/],
] as const)(
  '%s data is reported, and outlives the next write',
  async (name, notice) => {
    await press(name);
    expect(screen.getByRole('alert').textContent).toMatch(notice);
    await press('Larger');
    expect(size()).toBe(18);
    expect(localStorage.getItem('reader.kept-1')).toBe(samples[name]);
  },
);

test('a full storage is reported, the Cubit works on, and the next write catches up', async () => {
  await press('Full');
  await press('Larger');
  expect(size()).toBe(18);
  expect(screen.getByRole('alert').textContent).toMatch(/could not be saved/);

  await press('Full');
  await press('Serif');
  expect(localStorage.getItem('reader')).toContain('{"size":18,"serif":true}');
});
