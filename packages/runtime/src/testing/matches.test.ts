import { isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeDifference } from './describe-difference.js';
import { matches } from './matches.js';

class Money {
  #cents: number;
  constructor(cents: number) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
  get negated() {
    return new Money(-this.#cents);
  }
}

class Secret {
  #word: string;
  constructor(word: string) {
    this.#word = word;
  }
  is(word: string) {
    return this.#word === word;
  }
}

class Loading {}
class Ready {}

const key = Symbol('key');
const form = (text: string) => {
  const data = new FormData();
  data.set('text', text);
  return data;
};

test.each<[string, (count: number) => unknown]>([
  ['URLSearchParams', (count) => new URLSearchParams({ page: `${count}` })],
  ['URL', (count) => new URL(`https://example.com/${count}`)],
  ['Headers', (count) => new Headers({ page: `${count}` })],
  ['FormData', (count) => form(`${count}`)],
  ['Date', (count) => new Date(count)],
  ['RegExp', (count) => new RegExp('a', count === 1 ? 'i' : 'g')],
  ['Map', (count) => new Map([[{ id: 1 }, count]])],
  ['Set', (count) => new Set([{ count }])],
  ['ArrayBuffer', (count) => Uint8Array.of(count).buffer],
  ['DataView', (count) => new DataView(Uint8Array.of(0, count).buffer, 1)],
  ['typed array', (count) => Float32Array.of(count)],
  ['boxed number', (count) => Object(count)],
  ['Intl format', (count) => new Intl.NumberFormat('en', { minimumFractionDigits: count })],
  ["Error's message", (count) => new Error(`${count}`)],
  ["Error's class", (count) => new (count === 1 ? Error : TypeError)('no')],
  ["Error's property", (status) => Object.assign(new Error('no'), { status })],
  ["Error's cause", (cause) => new Error('no', { cause })],
  ['AggregateError', (count) => new AggregateError([count], 'no')],
  ['DOMException', (count) => new DOMException('no', count === 1 ? 'AbortError' : 'DataError')],
  ['private field', (count) => new Money(count)],
  ['class with no fields', (count) => (count === 1 ? new Loading() : new Ready())],
  ['symbol key', (count) => ({ [key]: count })],
  ['key of Object.prototype', (count) => (count === 1 ? {} : { constructor: Object })],
  ['__proto__ key', (count) => JSON.parse(`{"__proto__":${count}}`)],
  ["array's property", (total) => Object.assign([], { total })],
  ["array's length", (count) => Array(count)],
  ['sign of zero', (count) => (count === 1 ? 0 : -0)],
  [
    'cycle',
    (count) => {
      const value = { count };
      return Object.assign(value, { value });
    },
  ],
])('compares and describes: %s', (_, make) => {
  expect([matches(make(1), make(1)), matches(make(1), make(2)), matches(make(2), make(1))]).toEqual(
    [true, false, false],
  );
  expect(describeDifference('states', [make(1)], [make(2)])).not.toMatch(/print alike/);
});

test.each<[string, () => object]>([
  ['Promise', () => Promise.resolve()],
  ['WeakMap', () => new WeakMap()],
  ['Blob', () => new Blob(['a'])],
  ['generator', () => (function* () {})()],
  ['class that shows nothing', () => new Secret('a')],
])('a %s equals only itself, and the diff says so', (_, make) => {
  const value = make();
  expect(matches({ value }, { value })).toBe(true);
  expect(describeDifference('states', [value], [make()])).toMatch(/equals only itself/);
});

test.each([
  [{ a: undefined }, {}],
  [new Set([1, { a: 1 }]), new Set([{ a: 1 }, 1])],
  [new Set([expect.any(Number), 1]), new Set([1, 2])],
  [
    [new Map([[1, new Date(2)]]), new TypeError('no')],
    runInNewContext("[new Map([[1, new Date(2)]]), new TypeError('no')]"),
  ],
])('%o matches %o', (expected, actual) => expect(matches(expected, actual)).toBe(true));

test("agrees with Node's strict comparison", () => {
  const values = fc.anything({
    key: fc.constantFrom('a', 'toString'),
    values: [fc.constantFrom(0, -0, NaN, '', null)],
    maxDepth: 2,
    maxKeys: 2,
    withBoxedValues: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
  });
  fc.assert(
    fc.property(fc.clone(values, 2), values, ([value, copy], other) => {
      expect(matches(value, copy)).toBe(true);
      expect(matches(value, other)).toBe(isDeepStrictEqual(value, other));
    }),
    { seed: 4_021, numRuns: 2000 },
  );
});
