import fc from 'fast-check';
import { expect, test } from 'vitest';
import { previewOf } from './describe.js';
import { diffLimits, diffOf } from './diff.js';

const lines = (before: unknown, after: unknown) =>
  diffOf(before, after).differences.map((difference) =>
    [difference.before, difference.after].reduce(
      (line, side) => `${line} ${side ? previewOf(side) : '-'}`,
      difference.path,
    ),
  );

const todos = Array.from({ length: 5000 }, (_, id) => ({ id, done: false }));

test('finds a changed row far beyond what a snapshot holds', () => {
  const next = todos.with(4000, { id: 4000, done: true });
  expect(lines({ todos }, { todos: next })).toEqual(['todos[4000].done false true']);
});

test('an insertion or a removal is one difference', () => {
  expect(lines(todos, ['new', ...todos])).toEqual(['[0] - "new"']);
  expect(lines(todos, todos.toSpliced(7, 1))).toEqual(['[7] { id: 7, done: false } -']);
});

test('compares fields, maps, sets and dates', () => {
  const before = { gone: 1, at: new Date(0), map: new Map([['a', 1]]), set: new Set([1]) };
  const after = { at: new Date(0), map: new Map([['a', 2]]), set: new Set([1, 2]), fresh: null };
  expect(lines(before, after)).toEqual(['fresh - null', 'gone 1 -', 'map.a 1 2', 'set[1] - 2']);
});

test('follows a cycle once', () => {
  const ring = (n: number) => {
    const node: Record<string, unknown> = { n };
    node.next = node;
    return node;
  };
  expect(lines(ring(1), ring(2))).toEqual(['n 1 2']);
});

test('says when it stopped early', () => {
  const all = diffOf(
    todos,
    todos.map(({ id }) => ({ id, done: true })),
  );
  expect(all.complete).toBe(false);
  expect(all.differences).toHaveLength(diffLimits.differences);
  expect(all.differences[0]?.path).toBe('[0].done');
});

test('past its budget it reports whole values, and never nothing', () => {
  const grid = (n: number) => Array.from({ length: 100 }, () => Array(100).fill({ cell: { n } }));
  expect(lines(grid(1), grid(2))[0]).toMatch(/^\[\d+\]/);
});

test('finds a difference exactly when there is one', () => {
  const value = fc.jsonValue({ maxDepth: 3 }).map((json) => JSON.parse(JSON.stringify(json)));
  fc.assert(
    fc.property(value, value, (a, b) => {
      expect(diffOf(a, structuredClone(a))).toEqual({ differences: [], complete: true });
      if (diffOf(a, b).differences.length === 0) expect(a).toEqual(b);
    }),
    { seed: 4 },
  );
});
