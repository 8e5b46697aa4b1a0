// @vitest-environment jsdom
import { act, fireEvent, render, screen, within } from '@testing-library/react';
import { Subject } from 'rxjs';
import { expect, test, vi } from 'vitest';
import { App } from './app';
import { madeUpDownloads } from './made-up-downloads';

const press = (map: string, name: string) =>
  fireEvent.click(
    within(screen.getByRole('group', { name: map })).getByRole('button', { name }),
  );
const percentages = () =>
  screen.getAllByRole('progressbar').map((bar) => bar.getAttribute('aria-valuenow'));

test('a row keeps its own download when it moves, and stops it when it is removed', async () => {
  const [first, second] = [new Subject<number>(), new Subject<number>()];
  vi.spyOn(madeUpDownloads, 'download')
    .mockReturnValueOnce(first)
    .mockReturnValueOnce(second);
  render(<App />);

  press('Cairngorms', 'Get');
  press('Dolomites', 'Get');
  act(() => {
    first.next(10);
    second.next(20);
  });
  press('Cairngorms', 'Pause');
  expect([first.observed, second.observed]).toEqual([false, true]);

  fireEvent.click(screen.getByText('Reverse order'));
  expect(percentages()).toEqual(['0', '0', '20', '10']);

  press('Dolomites', 'Remove');
  await expect.poll(() => second.observed).toBe(false);
  expect(percentages()).toEqual(['0', '0', '10']);
});
