import type { Files } from '../../shared/example.ts';
import type { FileSpan, TextEdit } from './worker-api.ts';

export type FileEdit = FileSpan & TextEdit;

/** Applies edits that do not overlap. Their offsets all refer to `files` as given. */
export function applyEdits(files: Files, edits: readonly FileEdit[]): Files {
  const result = { ...files };
  for (const [path, fileEdits] of groupByPath(edits)) {
    const text = files[path] ?? '';
    let edited = '';
    let end = 0;
    for (const { from, to, insert } of fileEdits) {
      edited += text.slice(end, from) + insert;
      end = to;
    }
    result[path] = edited + text.slice(end);
  }
  return result;
}

/** The spans of each file, in the order of the text. */
export function groupByPath<Item extends FileSpan>(spans: readonly Item[]): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const span of spans) {
    if (!groups.has(span.path)) groups.set(span.path, []);
    groups.get(span.path)?.push(span);
  }
  for (const group of groups.values()) group.sort((a, b) => a.from - b.from);
  return groups;
}

/** One edit that turns `before` into `after`, and leaves their common start and end alone. */
export function changeBetween(before: string, after: string): TextEdit {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  let end = 0;
  while (start < shorter && before[start] === after[start]) start++;
  while (end < shorter - start && before.at(-1 - end) === after.at(-1 - end)) end++;
  return { from: start, to: before.length - end, insert: after.slice(start, after.length - end) };
}
