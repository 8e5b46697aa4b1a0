// Three-way merge of one text file. Line ends and a byte order mark are no part of a change: the
// result has the user's.
import { diff3Merge, diffIndices } from 'node-diff3';

/** One file as it was copied, as the user has it, and as its source has it today. */
export interface Versions<Content = string> {
  readonly base: Content;
  readonly yours: Content;
  readonly theirs: Content;
}

const markers = { start: '<<<<<<< yours\n', middle: '=======\n', end: '>>>>>>> source\n' };

export const hasMarkers = (text: string): boolean =>
  /^\uFEFF?(<{7} yours|>{7} source)$/m.test(text);

/** The text with `\n` for every line end, and no byte order mark. */
export const normalize = (text: string): string =>
  text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');

/** Each line keeps its line end. */
const linesOf = (text: string): string[] => text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];

export const lineEndOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n';

function conflict(yours: string[], theirs: string[]): string[] {
  const ended = (line: string): string => (line.endsWith('\n') ? line : `${line}\n`);
  return [markers.start, ...yours.map(ended), markers.middle, ...theirs.map(ended), markers.end];
}

/** Each line that `yours` also has keeps its own line end, since a file may mix them. */
function savedLike(yours: string, lines: string[]): string {
  const mark = yours.startsWith('\uFEFF') ? '\uFEFF' : '';
  const original = linesOf(yours.slice(mark.length));
  const lineEnd = lineEndOf(yours);
  let text = mark;
  let next = 0;
  for (const { buffer1, buffer2Content } of diffIndices(linesOf(normalize(yours)), lines)) {
    text += original.slice(next, buffer1[0]).join('');
    text += buffer2Content.join('').replaceAll('\n', lineEnd);
    next = buffer1[0] + buffer1[1];
  }
  return text + original.slice(next).join('');
}

/** Where both sides changed the same lines, the result has both between markers. */
export function mergeText({ base, yours, theirs }: Versions): string {
  const [a, o, b] = [yours, base, theirs].map((text) => linesOf(normalize(text)));
  const lines = diff3Merge(a!, o!, b!).flatMap(
    (region) => region.ok ?? conflict(region.conflict.a, region.conflict.b),
  );
  return savedLike(yours, lines);
}

/** `yours`, with markers around each place where `theirs` differs. */
export function markDifferences(yours: string, theirs: string): string {
  const lines = linesOf(normalize(yours));
  for (const hunk of diffIndices(lines, linesOf(normalize(theirs))).reverse()) {
    lines.splice(...hunk.buffer1, ...conflict(hunk.buffer1Content, hunk.buffer2Content));
  }
  return savedLike(yours, lines);
}

/** How many lines an edit from one text to the other removes and adds. */
export function distance(from: string, to: string): number {
  return diffIndices(linesOf(normalize(from)), linesOf(normalize(to))).reduce(
    (sum, { buffer1, buffer2 }) => sum + buffer1[1] + buffer2[1],
    0,
  );
}
