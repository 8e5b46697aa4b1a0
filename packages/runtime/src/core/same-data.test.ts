import { expect, test } from 'vitest';
import { isSameData } from './same-data.js';

class Box {
  constructor(public content: unknown) {}
}
class Crate extends Box {}

function loop() {
  const box = new Box(undefined);
  return Object.assign(box, { content: box });
}

test.each([
  [
    'equal data',
    { a: [new Date(1), new Set([1])] },
    { a: [new Date(1), new Set([1])] },
    true,
    true,
  ],
  ['null and an object', null, {}, false, false],
  ['equal instances', [new Box(1)], [new Box(1)], false, true],
  ['different instances', new Box(1), new Box(2), false, false],
  ['two classes', new Box(1), new Crate(1), false, false],
  ['cyclic instances', loop(), loop(), false, true],
])('%s', (_, a, b, asData, byFields) => {
  expect(isSameData(a, b)).toBe(asData);
  expect(isSameData(a, b, (instance) => [instance.constructor, { ...instance }])).toBe(byFields);
});
