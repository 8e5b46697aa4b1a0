import { fireEvent, getByText, queryByText } from '@testing-library/react';
import { afterEach, beforeEach, expect, vi } from 'vitest';
import type { RaceError } from '../../index.js';

export const shows = (text: string) => (container: HTMLElement) =>
  queryByText(container, text) !== null;

export const click = (text: string) => (container: HTMLElement) =>
  fireEvent.click(getByText(container, text));

export const clickWhenShown = (text: string) => ({ when: shows(text), run: click(text) });

export function offline(): never {
  throw new Error('offline');
}

export const failureOf = (exploring: Promise<unknown>): Promise<RaceError> =>
  exploring.then(
    () => expect.unreachable('No order failed.'),
    (error: RaceError) => error,
  );

/** Fails a test that logs, as React does for a missing `act`, or that leaves something in the body. */
export function expectNoTraces(): void {
  beforeEach(() => {
    vi.spyOn(console, 'error');
    vi.spyOn(console, 'warn');
  });
  afterEach(() => {
    const logged = [console.error, console.warn].flatMap((log) => vi.mocked(log).mock.calls);
    vi.restoreAllMocks();
    expect(logged).toEqual([]);
    expect(document.body.innerHTML).toBe('');
  });
}

/** The warnings of `work`, which then do not fail the test. */
export async function warningsOf(work: () => Promise<unknown>): Promise<string> {
  const warn = vi.mocked(console.warn).mockImplementation(() => {});
  await work();
  return warn.mock.calls.splice(0).join('\n');
}
