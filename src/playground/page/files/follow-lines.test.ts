import { expect, test } from 'vitest';
import { followLines } from './follow-lines.ts';

const lines = (text: string) => text.replaceAll(' ', '\n');

test.each([
  ['nothing changed', 'a b c d e', 'b c d'],
  ['lines were added above and below', 'x a y b c d z e', 'b c d'],
  ['lines were deleted above', 'b c d e', 'b c d'],
  ['a line was added inside', 'a b x c d e', 'b x c d'],
  ['the first and the last were changed', 'a B c D DD e', 'B c D DD'],
  ['the first and the last were deleted', 'a c e', 'c'],
  ['all were deleted', 'a e', ''],
  ['the file was emptied', '', ''],
])('finds the lines when %s', (_, edited, expected) => {
  const { from, to } = followLines(lines('a b c d e'), lines(edited), [2, 4]);
  expect(lines(edited).slice(from, to)).toBe(lines(expected));
  expect(to).toBeLessThanOrEqual(edited.length);
});
