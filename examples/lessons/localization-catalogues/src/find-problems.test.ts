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
