import { expect, test, vi } from 'vitest';
import { previewOf } from './describe.js';
import { snapshotLimits, snapshotOf, type Snapshot } from './snapshot.js';

const count = ({ members = [] }: Snapshot): number =>
  members.reduce((sum, { value }) => sum + count(value), 1);

class Point {
  x = 1;
}

test.each([
  [undefined, 'undefined'],
  [10n, '10n'],
  ['<b>\n', '"<b>\\n"'],
  [new Date(0), '1970-01-01T00:00:00.000Z'],
  [new Date(NaN), 'Invalid Date'],
  [new Map([['a', 1]]), 'Map { a: 1 }'],
  [new Set([1, 2]), 'Set [1, 2]'],
  [new Point(), 'Point { x: 1 }'],
  [Object.create(null), '{}'],
  [new Uint8Array(1e6).fill(0).subarray(0, 4), 'Uint8Array (4 bytes)'],
  [new TypeError('no'), 'TypeError: no'],
])('shows value %# as text', (value, text) => {
  expect(previewOf(snapshotOf(value))).toBe(text);
});

test('marks a cycle, and copies a value that merely appears twice', () => {
  const twice = { n: 1 };
  const value: Record<string, unknown> = { a: twice, b: twice };
  value.self = value;
  expect(previewOf(snapshotOf(value), 2)).toBe('{ a: { n: 1 }, b: { n: 1 }, self: (circular) }');
});

test('calls no getter, and survives a proxy that refuses', () => {
  const get = vi.fn();
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const value = Object.defineProperty({ proxy }, 'lazy', { get, enumerable: true });
  expect(previewOf(snapshotOf(value))).toBe('{ proxy: (unreadable), lazy: (getter) }');
  expect(get).not.toHaveBeenCalled();
});

test('a huge value stays within the budget, and keeps the fields that follow its long list', () => {
  const row = { cells: Array.from({ length: 1000 }, () => 'x'.repeat(1e4)) };
  const snapshot = snapshotOf({ rows: Array.from({ length: 1e5 }, () => row), status: 'ready' });
  expect(count(snapshot)).toBe(snapshotLimits.values);
  expect(previewOf(snapshot)).toBe('{ rows: [100,000 items], status: "ready" }');
});

test('a very deep value overflows no stack', () => {
  let value = {};
  for (let depth = 0; depth < 1e5; depth++) value = { value };
  expect(count(snapshotOf(value))).toBe(snapshotLimits.depth + 1);
});

test('a long string is cut between characters', () => {
  expect(snapshotOf('😀'.repeat(1000)).text).toBe(`${'😀'.repeat(199)}…`);
});
