// @vitest-environment jsdom
import { act, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import { english } from './app/english';
import { sampleMenu } from './app/sample-menu';
import { SearchView } from './app/search-view';
import { SearchBloc } from './search/search-bloc';

afterEach(() => void vi.useRealTimers());

test('searches once per pause, ignores the slower, older reply, and retries', async () => {
  vi.useFakeTimers();
  const search = vi.fn(sampleMenu.search);
  const bloc = new SearchBloc({ search }, english);
  bloc.add({ type: 'typed', query: 'c' });
  await vi.advanceTimersByTimeAsync(300);
  for (const query of ['cr', 'cre', 'creme ']) bloc.add({ type: 'typed', query });
  expect(search.mock.calls[0]?.[1].aborted).toBe(true);
  await vi.runAllTimersAsync();
  expect(search.mock.calls.map(([query]) => query)).toEqual(['c', 'creme']);
  expect(bloc.state).toMatchObject({
    query: 'creme ',
    matches: [{ title: 'Crème brûlée' }],
  });

  search.mockRejectedValueOnce(new Error('offline'));
  bloc.add({ type: 'typed', query: 'pie' });
  await vi.runAllTimersAsync();
  expect(bloc.state.status).toBe('failed');
  bloc.add({ type: 'retried' });
  await vi.runAllTimersAsync();
  expect(bloc.state.matches).toMatchObject([{ title: 'Mushroom pie' }]);
});

test('arrows and Enter choose a match, but not during composition', async () => {
  render(<SearchView />);
  const box = screen.getByRole<HTMLInputElement>('combobox');
  fireEvent.change(box, { target: { value: 'carrot' } });
  await screen.findByText('2 dishes found.', {}, { timeout: 30_000 });

  fireEvent.keyDown(box, { key: 'ArrowUp' });
  fireEvent.keyDown(box, { key: 'Enter', isComposing: true });
  expect(screen.queryByText(/You chose/)).toBeNull();
  fireEvent.keyDown(box, { key: 'Enter' });
  await screen.findByText('You chose: Carrot cake');

  fireEvent.keyDown(box, { key: 'Escape' });
  expect(box.value).toBe('');
});

test('says how many matches there are when it shows only some', async () => {
  vi.useFakeTimers();
  render(<SearchView />);
  fireEvent.change(screen.getByRole('combobox'), { target: { value: 'e' } });
  await act(() => vi.runAllTimersAsync());
  expect(screen.getAllByRole('option')).toHaveLength(5);
  expect(screen.getByRole('status').textContent).toBe('The first 5 of 11 dishes.');
});
