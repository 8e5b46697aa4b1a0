import { expect, test } from 'vitest';
import de from './messages/de.json';
import { parseArb } from './parse-arb';

test('a file with a byte order mark and CRLF gives the same as the JSON', () => {
  const text = JSON.stringify(de, null, 2).replaceAll('\n', '\r\n');
  expect(parseArb(`\uFEFF${text}`)).toEqual(de);
});
