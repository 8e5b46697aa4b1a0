import { readFileSync } from 'node:fs';
import { EditorState } from '@codemirror/state';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits } from '../../../protocol/edits.ts';
import { followEdits, replaceText } from '../text-change.ts';
import { commands, type Command } from './commands.ts';
import { matchesShortcut, shortcutLabel } from './keys.ts';
import { rank } from './rank.ts';
import { searchFiles, type SearchOptions } from './search.ts';

const plain = { search: '', replace: '', caseSensitive: false, wholeWord: false, regexp: false };
const search = (text: string, options: Partial<SearchOptions>) =>
  searchFiles({ a: text }, { ...plain, ...options });

test.each([
  ['Cup cup cups', { search: 'cup', replace: 'x' }, 'x x xs'],
  ['Cup cup cups', { search: 'cup', replace: 'x', caseSensitive: true }, 'Cup x xs'],
  ['Cup cup cups', { search: 'cup', replace: 'x', wholeWord: true }, 'x x cups'],
  ['a.b axb \\n', { search: 'a.b', replace: '$&\\n' }, '$&\\n axb \\n'],
  ['a\\nb\nc', { search: '\\n', replace: '-' }, 'a-b\nc'],
  ['café cafe', { search: 'cafe', replace: 'x' }, 'café x'],
  [
    'a=1\nb=2',
    { search: '(\\w)=(\\d)', replace: '$2:$1 $& $$ $7', regexp: true },
    '1:a a=1 $ $7\n2:b b=2 $ $7',
  ],
  ['a\nb', { search: '^', replace: '// ', regexp: true }, '// a\n// b'],
  ['a,\nb', { search: ',\\n', replace: '\\t', regexp: true }, 'a\tb'],
])('replacing in %j with %j gives %j', (text, options, expected) => {
  expect(applyEdits({ a: text }, search(text, options).matches).a).toBe(expected);
});

test('a broken pattern, and one with too many results, are refused', () => {
  expect(search('a', { search: '(', regexp: true }).error).toContain('not a valid');
  expect(search('a'.repeat(20_000), { search: 'a' })).toEqual({
    matches: [],
    error: expect.stringContaining('more than 10,000'),
  });
});

test('quick open prefers the file name to its folders, and takes words and initials', () => {
  const paths = ['bloc/view.ts', 'ui/forecast-widget.tsx', 'domain/forecast-bloc.ts', 'a/bloc.ts'];
  const found = (query: string) => rank(paths, query, (path) => path);
  expect(found('Bloc')).toEqual(['a/bloc.ts', 'domain/forecast-bloc.ts', 'bloc/view.ts']);
  expect(found('widget ui')).toEqual(['ui/forecast-widget.tsx']);
  expect(found('fcbl')).toEqual(['domain/forecast-bloc.ts']);
  expect([found(''), found('(')]).toEqual([paths, []]);
});

test('shortcuts follow the platform and the keyboard layout', () => {
  const none = { ctrlKey: false, metaKey: false, altKey: false, shiftKey: false };
  const press = (key: string, code: string, held: object) => ({ ...none, key, code, ...held });
  expect(matchesShortcut(press('p', 'KeyP', { ctrlKey: true }), 'Mod-p', false)).toBe(true);
  expect(matchesShortcut(press('p', 'KeyP', { ctrlKey: true }), 'Mod-p', true)).toBe(false);
  expect(
    matchesShortcut(press('P', 'KeyP', { ctrlKey: true, shiftKey: true }), 'Mod-p', false),
  ).toBe(false);
  // Russian, Dvorak, and ⌥ on a Mac.
  expect(matchesShortcut(press('з', 'KeyP', { ctrlKey: true }), 'Mod-p', false)).toBe(true);
  expect(matchesShortcut(press('l', 'KeyP', { ctrlKey: true }), 'Mod-p', false)).toBe(false);
  expect(
    matchesShortcut(press('Ï', 'KeyF', { altKey: true, shiftKey: true }), 'Shift-Alt-f', true),
  ).toBe(true);
  expect([false, true].map((mac) => shortcutLabel('Mod-Shift-f', mac))).toEqual([
    'Ctrl+Shift+F',
    '⌘⇧F',
  ]);
});

test.each(Object.values<Command>(commands))('the reference page has $label', ({ label, keys }) => {
  const page = readFileSync('src/content/docs/reference/playground.mdx', 'utf8');
  const [shortcut] = keys ?? [];
  const row = page.split('\n').find((line) => line.startsWith(`| ${label} `));
  if (shortcut) expect(row).toContain(`<kbd>${shortcutLabel(shortcut)}</kbd>`);
  else expect(page).toContain(label);
});

test('an editor can be given any text', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n', '🍵') });
  fc.assert(
    fc.property(text, text, fc.nat(), (doc, next, caret) => {
      const state = EditorState.create({ doc, selection: { anchor: caret % (doc.length + 1) } });
      expect(state.update(replaceText(state, next)).state.doc.toString()).toBe(next);
    }),
    { seed: 4 },
  );
});

test('listed references follow edits around them', () => {
  const before = { a: 'one\nuse(cup);\nthree' };
  const shown = (a: string) =>
    followEdits([{ path: 'a', from: 8, to: 11 }], before, { a }).map(({ from, to }) =>
      a.slice(from, to),
    );
  for (const after of ['zero\none\nuse(cup);\nthree', 'one\nuse(cup);', '1\nuse(cup);\n3']) {
    expect(shown(after)).toEqual(['cup']);
  }
  expect(shown('one\nthree')).toEqual([]);
});
