import fc from 'fast-check';
import { expect, test } from 'vitest';
import { limits } from '../../protocol/limits.ts';
import { readFrameMessage } from '../../protocol/messages.ts';
import { formatArguments, formatValue } from './format-value.ts';

test('values read as they would in a console', () => {
  class Cup {
    size = 2n;
  }
  const cyclic: Record<string, unknown> = { list: [1, 'a', new Cup()], map: new Map([[1, null]]) };
  cyclic.self = cyclic;
  expect(formatValue(cyclic)).toBe(
    '{ list: [1, "a", Cup { size: 2n }], map: Map { 1 => null }, self: [circular] }',
  );
  expect(formatArguments(['%c%s cups', 'color: red', 2, new RangeError('cold')])).toBe(
    '2 cups RangeError: cold',
  );
});

test('huge and hostile values give bounded text', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  expect(formatValue(proxy)).toBe('[unreadable]');
  expect(formatValue(new Array(1e9))).toMatch(/… 999999970 more]$/);
  expect(formatValue('a'.repeat(1e7))).toHaveLength(limits.textLength);
});

test('whatever is logged makes a message that the page accepts', () => {
  const anything = fc.anything({
    withBigInt: true,
    withMap: true,
    withNullPrototype: true,
    withDate: true,
  });
  fc.assert(
    fc.property(fc.array(anything), (values) => {
      const lines = [{ level: 'log', text: formatArguments(values) }];
      expect(readFrameMessage({ type: 'console', lines, dropped: 0 })).toBeDefined();
    }),
    { seed: 5 },
  );
});
