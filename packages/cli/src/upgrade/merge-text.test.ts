import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mergeManifest } from './merge-manifest.ts';
import { hasMarkers, mergeText, normalize } from './merge-text.ts';

const yourSide = (text) => text.replace(/^<{7} yours\r?\n|^={7}\r?\n[^]*?^>{7} source\r?\n/gm, '');
const theirSide = (text) => text.replace(/^<{7} yours\r?\n[^]*?^={7}\r?\n|^>{7} source\r?\n/gm, '');

describe('mergeText', () => {
  test('takes the changes of both sides', () => {
    expect(mergeText({ base: 'a\nb\nc\n', yours: 'A\nb\nc\n', theirs: 'a\nb\nC\n' })).toBe(
      'A\nb\nC\n',
    );
  });

  test('keeps both sides of a conflict, even on a last line that has no end', () => {
    expect(mergeText({ base: 'a\nb', yours: 'a\nmine', theirs: 'a\nnew' })).toBe(
      'a\n<<<<<<< yours\nmine\n=======\nnew\n>>>>>>> source\n',
    );
  });

  test.each([
    ['CRLF', 'A\r\nb\r\nc\r\n', 'A\r\nb\r\nc\r\nd\r\n'],
    ['a byte order mark', '\uFEFFA\nb\nc\n', '\uFEFFA\nb\nc\nd\n'],
    ['mixed line ends', 'A\r\nb\nc\r\n', 'A\r\nb\nc\r\nd\r\n'],
  ])("keeps the user's %s", (_, yours, merged) => {
    expect(mergeText({ base: 'a\nb\nc\n', yours, theirs: 'a\nb\nc\nd\n' })).toBe(merged);
  });

  test("no user's line is lost, and no line of the source's", () => {
    // Repeated lines, as in code, give a diff many ways to go wrong.
    const line = fc.constantFrom('', '}', 'return;', 'a', 'b', 'c', 'd');
    const edits = fc.array(fc.tuple(fc.nat(12), fc.nat(2), fc.nat(2)), { maxLength: 3 });
    const edit = (lines, changes, side) =>
      changes.reduce(
        (result, [at, removed, added], index) =>
          result.toSpliced(
            at,
            removed,
            ...Array.from({ length: added }, (_, n) => `${side} ${index} ${n}`),
          ),
        lines,
      );
    const own = (text, side) =>
      normalize(text)
        .split('\n')
        .filter((line) => line.startsWith(side));
    const style = fc.record({
      mark: fc.constantFrom('', '\uFEFF'),
      end: fc.constantFrom('\n', '\r\n'),
      isEnded: fc.boolean(),
    });
    let conflicts = 0;

    fc.assert(
      fc.property(
        fc.array(line, { maxLength: 12 }),
        edits,
        edits,
        style,
        (lines, mine, source, style) => {
          const save = (lines, end) => lines.map((line) => line + end).join('');
          const base = save(lines, '\n');
          const theirs = save(edit(lines, source, 'theirs'), '\n');
          const saved = style.mark + save(edit(lines, mine, 'yours'), style.end);
          const yours = style.isEnded ? saved : saved.replace(/\r?\n$/, '');
          const merged = mergeText({ base, yours, theirs });

          expect(own(merged, 'yours ')).toEqual(own(yours, 'yours '));
          expect(own(merged, 'theirs ')).toEqual(own(theirs, 'theirs '));
          expect(merged.startsWith('\uFEFF')).toBe(style.mark !== '');
          if (yours.includes('\r\n')) expect(merged).not.toMatch(/(?<!\r)\n/);
          expect(mergeText({ base, yours, theirs: base })).toBe(yours);
          if (hasMarkers(merged)) conflicts++;
        },
      ),
      { seed: 1, numRuns: 2000 },
    );
    expect(conflicts).toBeGreaterThan(100);
  });
});

describe('mergeManifest', () => {
  const json = (value) => `${JSON.stringify(value, null, 2)}\n`;
  const merge = (base, yours, theirs) =>
    mergeManifest({ base: json(base), yours: json(yours), theirs: json(theirs) });

  test('merges additions and removals in the same list', () => {
    const merged = merge(
      { workspaces: ['apps/*', 'old/*'], dependencies: { a: '1', gone: '1', unwanted: '1' } },
      { workspaces: ['apps/*', 'old/*', 'mine/*'], dependencies: { a: '1', gone: '1', mine: '1' } },
      { workspaces: ['apps/*', 'new/*'], dependencies: { a: '2', new: '1', unwanted: '1' } },
    );
    expect(merged).toBe(
      json({
        workspaces: ['apps/*', 'mine/*', 'new/*'],
        dependencies: { a: '2', new: '1', mine: '1' },
      }),
    );
  });

  test('puts a new export condition where the source has it', () => {
    const base = { exports: { default: './a.js' } };
    const theirs = { exports: { types: './a.d.ts', default: './a.js' } };
    expect(merge(base, { ...base, name: 'mine' }, theirs)).toBe(json({ ...theirs, name: 'mine' }));
  });

  test('marks only the key that both changed, and either side is valid JSON', () => {
    const merged = merge(
      { a: '1', b: '1', c: '1' },
      { a: 'mine', b: '1', c: '1' },
      { a: '2', b: '2' },
    );
    expect(JSON.parse(yourSide(merged))).toEqual({ a: 'mine', b: '2' });
    expect(JSON.parse(theirSide(merged))).toEqual({ a: '2', b: '2' });
  });

  test('keeps tabs, CRLF and a byte order mark', () => {
    const yours = '\uFEFF{\r\n\t"a": "mine"\r\n}\r\n';
    expect(mergeManifest({ base: json({ a: '1' }), yours, theirs: json({ a: '1', b: '2' }) })).toBe(
      '\uFEFF{\r\n\t"a": "mine",\r\n\t"b": "2"\r\n}\r\n',
    );
  });
});
