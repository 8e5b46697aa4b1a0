// @vitest-environment jsdom
import { renderHook } from '@testing-library/react';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { useMappedList } from './use-mapped-list';

function renderList(initialProps: number[]) {
  const convert = vi.fn((item: number) => `#${item}`);
  const hook = renderHook((items) => useMappedList(items, convert), { initialProps });
  return { convert, ...hook };
}

test('gives what map gives, whatever list came before', () => {
  const { result, rerender } = renderList([]);
  fc.assert(
    fc.property(fc.array(fc.nat(2), { maxLength: 6 }), (items) => {
      rerender(items);
      expect(result.current).toEqual(items.map((item) => `#${item}`));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('converts only the item that changed or was added', () => {
  const { convert, rerender } = renderList([1, 2, 3, 4]);
  convert.mockClear();
  for (const items of [
    [1, 9, 3, 4],
    [1, 3, 4],
    [1, 3, 8, 4],
  ])
    rerender(items);
  expect(convert.mock.calls.map(([item]) => item)).toEqual([9, 8]);
});
