import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import type { Content } from '../changes.ts';
import { textOf } from '../record.ts';
import { normalize } from './merge-text.ts';

/** Finding a diff costs the square of its length, so a longer one is not shown. */
const maxEditLength = 2000;

/** A unified diff of one file. A side that is undefined has no such file. */
export function describeDiff(path: string, before?: Content, after?: Content): string {
  const from = before === undefined ? '/dev/null' : `a/${path}`;
  const to = after === undefined ? '/dev/null' : `b/${path}`;
  const [old, changed] = [textOf(before ?? ''), textOf(after ?? '')];
  if (old === undefined || changed === undefined) return `Binary files ${from} and ${to} differ\n`;
  const options = { context: 3, maxEditLength, headerOptions: FILE_HEADERS_ONLY };
  return (
    createTwoFilesPatch(
      from,
      to,
      normalize(old),
      normalize(changed),
      undefined,
      undefined,
      options,
    ) ?? `Files ${from} and ${to} differ in more than ${maxEditLength} lines\n`
  );
}
