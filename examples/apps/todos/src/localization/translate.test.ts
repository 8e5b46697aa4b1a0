import { languages } from '@shared/i18n';
import { expect, test } from 'vitest';
import { en, type MessageKey } from './en';
import { translators } from './translate';

test.each(languages)(
  'every message in %s formats, with nothing left to fill in',
  (language) => {
    const values = {
      count: 3,
      more: 2,
      total: 3,
      completed: 1,
      share: 0.5,
      title: 'Milk',
    };
    for (const key of Object.keys(en) as MessageKey[]) {
      expect(translators[language](key, values), key).toMatch(/^[^{}#]+$/);
    }
  },
);

test('a title goes into a message as plain text', () => {
  const title = "<b>{count}</b> it's #1";
  expect(translators.en('overview.delete', { title })).toBe(`Delete ${title}`);
});

test.each([
  [1, /^بقيت مهمة واحدة$/],
  [2, /^بقيت مهمتان$/],
  [3, /^بقيت \p{N} مهام$/u],
  [11, /^بقيت \p{N}+ مهمة$/u],
])('Arabic has the right plural for %i', (count, expected) => {
  expect(translators.ar('overview.remaining', { count })).toMatch(expected);
});
