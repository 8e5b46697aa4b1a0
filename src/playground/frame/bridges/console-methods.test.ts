import { expect, test } from 'vitest';
import { limits } from '../../protocol/limits.ts';
import { createConsoleMethods } from './console-methods.ts';

function record(use: (console: Console) => void) {
  const lines: string[] = [];
  const methods = createConsoleMethods({
    print: ({ level, format }) => lines.push(level === 'log' ? format() : `${level}: ${format()}`),
    clear: () => lines.splice(0),
  });
  use(methods as unknown as Console);
  return lines;
}

test('groups indent every line inside them, and an extra end does no harm', () => {
  const lines = record((console) => {
    console.groupEnd();
    console.group('Order %d', 7);
    console.groupCollapsed();
    console.log('tea\nmilk');
    console.groupEnd();
    console.warn('cold');
    console.groupEnd();
    console.log('done');
  });
  expect(lines).toEqual([
    '▾ Order 7',
    '  ▾ console.group',
    '    tea\n    milk',
    'warn:   cold',
    'done',
  ]);
});

test('assert prints only when it fails', () => {
  const lines = record((console) => {
    console.assert(true, 'unseen');
    console.assert(false);
    console.assert(false, '%s cups', 2, { hot: true });
  });
  expect(lines).toEqual([
    'error: Assertion failed',
    'error: Assertion failed: 2 cups { hot: true }',
  ]);
});

test('counters and timers go by label, and warn of one that does not exist', () => {
  const lines = record((console) => {
    console.count();
    console.count('100%s');
    console.count();
    console.countReset();
    console.count();
    console.countReset('none');
    console.time('brew');
    console.time('brew');
    console.timeLog('brew', 'half');
    console.timeEnd('brew');
    console.timeEnd('brew');
  });
  expect(lines.map((line) => line.replace(/[\d.]+ ms/, 'N ms'))).toEqual([
    'default: 1',
    '100%s: 1',
    'default: 2',
    'default: 1',
    "warn: Count for 'none' does not exist",
    "warn: Timer 'brew' already exists",
    'brew: N ms half',
    'brew: N ms',
    "warn: Timer 'brew' does not exist",
  ]);
});

test('clear removes the lines and closes the groups', () => {
  const lines = record((console) => {
    console.group('old');
    console.clear();
    console.log('new');
  });
  expect(lines).toEqual(['new']);
});

test('a table aligns its columns, and a huge one is cut short', () => {
  const [table, chosen, plain, huge] = record((console) => {
    console.table([{ tea: 'sencha', cups: 2 }, { tea: 'mint' }, 3]);
    console.table({ a: { x: 1, y: 2 } }, ['y']);
    console.table('text');
    console.table(new Array(1e9));
  });
  expect(table!.split('\n')).toEqual([
    '(index)  tea     cups  Value',
    '───────  ──────  ────  ─────',
    '0        sencha  2',
    '1        mint',
    '2                      3',
  ]);
  expect([chosen, plain]).toEqual(['(index)  y\n───────  ─\na        2', 'text']);
  expect(huge).toMatch(/… more rows$/);
  expect(huge!.length).toBeLessThan(limits.textLength);
});
