import { diffArrays } from 'diff';
import type { Span } from '../../protocol/worker-api.ts';

/** A first and a last line, counted from 1. */
export type Lines = readonly [first: number, last: number];

/** Past this many changed lines the comparison gives up, and the lines keep their numbers. */
const maxEditLength = 2000;

/** Where some lines of `original` are in `edited`. What replaced one of them counts as that line. */
export function followLines(original: string, edited: string, [first, last]: Lines): Span {
  const lines = edited.split('\n');
  const changes = diffArrays(original.split('\n'), lines, { maxEditLength }) ?? [];
  // Indexes of lines. `end` is past the last one.
  let [start, end] = [first - 1, last];
  let [before, after] = [0, 0];
  for (const [index, { added, removed, count }] of changes.entries()) {
    if (!added) {
      const next = changes[index + 1];
      const replacing = removed && next?.added ? next.count : 0;
      const holds = (line: number): boolean => line > before && line <= before + count;
      if (holds(first)) start = after + (removed ? 0 : first - 1 - before);
      if (holds(last)) end = after + (removed ? replacing : last - before);
      before += count;
    }
    if (!removed) after += count;
  }
  const offset = (line: number): number => lines.slice(0, line).join('\n').length;
  const from = Math.min(start > 0 ? offset(start) + 1 : 0, edited.length);
  return { from, to: Math.max(from, offset(end)) };
}
