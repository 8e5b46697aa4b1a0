import { expect, test } from 'vitest';
import { findProblems } from './find-problems';

const source = {
  left: '{count, plural, one {# todo for {name}} other {# todos for <b>{name}</b>}}',
  '@left': { description: 'A note is not a message.' },
};

test.each([
  [undefined, ['is missing']],
  [' ', ['is missing']],
  [{ nested: 'text' }, ['is missing']],
  ['{count, plural, one {#}', [expect.stringContaining('is not valid ICU')]],
  ['{count} für <b>{Name}</b>', ['leaves out {name}', 'has an unknown {Name}']],
  ['{count} für {name}', ['leaves out {b}']],
  ["<b>{name}</b> l'{count}", ['leaves out {count}']],
  ['<b>{name}</b>: {count, plural, one {eine} other {#}}', []],
])('%j gives %j', (left, faults) => {
  const problems = findProblems(source, { left }, 'de');
  expect(problems.map((line) => line.replace(/^left /, ''))).toEqual(faults);
});

test('plural forms are those of the translation’s language', () => {
  expect(findProblems(source, source, 'ja')).toEqual([]);
  expect(findProblems(source, source, 'pl')).toEqual([
    'left has no plural form "few"',
    'left has no plural form "many"',
  ]);
});

test('a key that the source has dropped is reported', () => {
  expect(findProblems({}, { old: 'Alt' }, 'de')).toEqual(['old is not in the source']);
});

const files = '{n, plural, one {# file} other {# files}}';
const filesOf = '{n, plural, one {# file of {name}} other {# files of {name}}}';
const liked = '{who, select, me {You like it} other {{name} likes it}}';

// prettier-ignore
test.each([
  ['de', files, '{n, plural, one {Datei} other {Dateien}}', ['leaves out {n} in "other"']],
  ['de', files, "{n, plural, one {'#' Datei} other {# Dateien}}", [expect.stringContaining('prints "#"')]],
  ['de', filesOf, '{n, plural, one {# Datei} other {# Dateien von {name}}}', ['leaves out {name} in "one"']],
  ['ru', files, '{n, plural, one {1 файл} few {# файла} many {# файлов} other {# файла}}', ['leaves out {n} in "one"']],
  ['de', '{done, number} done', '{done, date} erledigt', ['treats {done} as a date, but it is text or a number']],
  ['de', 'Open', 'Ge\uFFFDffnet', [expect.stringContaining('UTF-8')]],
  ['de', liked, '{who, select, me {{name}} other {Gefällt}}', ['leaves out {name} in "other"']],
  // These are right.
  ['de', files, '{n} {n, plural, one {Datei} other {Dateien}}', []],
  ['de', files, '{n, plural, =0 {Keine} one {Eine Datei} other {# Dateien}}', []],
  ['ja', files, '{n}個のファイル', []],
  ['de', liked, '{who, select, me {Dir gefällt es} other {{name} gefällt es}}', []],
  ['de', 'Ticket #{id}', 'Vorgang #{id}', []],
])('%s: %s as %s', (locale, original, message, faults) => {
  const problems = findProblems({ key: original }, { key: message }, locale);
  expect(problems.map((line) => line.replace(/^key /, ''))).toEqual(faults);
});
