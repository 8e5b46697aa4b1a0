import fc from 'fast-check';
import { expect, test } from 'vitest';
import { limits } from './limits.ts';
import { readFrameMessage } from './messages.ts';

test.each([
  null,
  'started',
  { type: 'unknown' },
  { type: 'fetch', file: '../../index.html' },
  { type: 'fetch', file: 'folder/file.js' },
  { type: 'finished', id: -1 },
  { type: 'problem', problem: { kind: 'thrown', message: { html: '<b>' } } },
  { type: 'problem', problem: { kind: 'thrown', message: 'a'.repeat(limits.textLength + 1) } },
  { type: 'console', lines: new Array(1e9), dropped: 0 },
  { type: 'storage', changes: [['key', 1]] },
  { type: 'checked', id: 1, results: [{ name: 'a', passed: 'yes' }] },
  { type: 'tested', id: 1, results: [{ name: 'a', status: 'failed', failures: [{ diff: 1 }] }] },
])('malformed message %# is dropped', (message) => {
  expect(readFrameMessage(message)).toBeUndefined();
});

test('a message comes out with its own fields only, whatever went in', () => {
  const started = { type: 'started', keepConsole: false };
  const noise = fc.dictionary(fc.constantFrom('id', 'lines', 'file', 'extra'), fc.anything());
  fc.assert(
    fc.property(noise, (fields) => {
      expect(readFrameMessage({ ...fields, ...started })).toEqual(started);
      expect(readFrameMessage({ ...fields, type: 'console' })).toBeUndefined();
    }),
    { seed: 6 },
  );
});
