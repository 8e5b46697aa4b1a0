import { useMemo } from 'react';

/**
 * Like `items.map(convert)`, but it reuses the last render's results for the items
 * that are unchanged at both ends of the list. `convert` must be pure and stable.
 */
export function useMappedList<Item, Result>(
  items: readonly Item[],
  convert: (item: Item) => Result,
): readonly Result[] {
  return useMemo(() => memoizedMap(convert), [convert])(items);
}

function memoizedMap<Item, Result>(
  convert: (item: Item) => Result,
): (items: readonly Item[]) => readonly Result[] {
  let previous: readonly Item[] = [];
  let results: readonly Result[] = [];

  return (items) => {
    const shared = Math.min(items.length, previous.length);
    let head = 0;
    while (head < shared && items[head] === previous[head]) head++;
    let tail = 0;
    while (
      head + tail < shared &&
      items[items.length - 1 - tail] === previous[previous.length - 1 - tail]
    ) {
      tail++;
    }

    const changed = items.slice(head, items.length - tail).map(convert);
    results = results
      .slice(0, head)
      .concat(changed, results.slice(previous.length - tail));
    previous = items;
    return results;
  };
}
