import { expect, test } from 'vitest';
import { shortenMove } from './shorten-move.ts';

const long = '{ id: 1, title: "Buy milk and eggs" }';

test.each([
  [`api.save(${long}) replies with ${long}.`, 'api.save(…) replies.'],
  [`save(${long}) (call 2) fails with ${long}.`, 'save(…) (call 2) fails.'],
  [`todos emits [${long}].`, 'todos emits.'],
  ['load(1) replies with { id: 1 }.', 'load(1) replies with { id: 1 }.'],
])('%s is shown as %s', (move, short) => expect(shortenMove(move)).toBe(short));
