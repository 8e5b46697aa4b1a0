import { createElement, memo, type ReactElement, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

export const rowCount = 10_000;

export interface RowsState {
  values: readonly number[];
}

/** How one library holds the rows. */
export interface RowsLibrary {
  provide(children: ReactElement): ReactNode;
  useValue(index: number): number;
  increment(index: number): void;
}

declare global {
  /** Changes `updates` rows one by one, and returns the milliseconds for each. */
  var measureRows: (updates: number) => number;
}

export const initialState: RowsState = { values: Array<number>(rowCount).fill(0) };

export function incremented({ values }: RowsState, index: number): RowsState {
  return { values: values.with(index, values[index]! + 1) };
}

export function mountRows({ provide, useValue, increment }: RowsLibrary): void {
  let renders = 0;
  const Row = memo(function Row({ index }: { index: number }) {
    renders++;
    return createElement('li', null, useValue(index));
  });
  const rows = initialState.values.map((_, index) => createElement(Row, { key: index, index }));
  const container = document.body.appendChild(document.createElement('div'));
  // Layout and paint cost the same under every library, and would only add noise.
  container.hidden = true;
  flushSync(() => createRoot(container).render(provide(createElement('ul', null, rows))));
  const items = [...container.querySelectorAll('li')];

  let index = 0;
  globalThis.measureRows = (updates) => {
    const start = performance.now();
    for (let update = 0; update < updates; update++) {
      index = (index + 7919) % rowCount;
      const expected = String(Number(items[index]!.textContent) + 1);
      renders = 0;
      flushSync(() => increment(index));
      if (renders !== 1 || items[index]!.textContent !== expected) {
        throw new Error(`Row ${index} did not update alone: ${renders} renders.`);
      }
    }
    return (performance.now() - start) / updates;
  };
}
