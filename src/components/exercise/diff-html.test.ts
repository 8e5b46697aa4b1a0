// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { diffHtml } from './diff-html.ts';

const path = 'apps/tea/src/main.tsx';

function shown(before: string | undefined, after: string | undefined) {
  const files = (text?: string): Record<string, string> =>
    text === undefined ? {} : { [path]: text };
  document.body.innerHTML = diffHtml(files(before), files(after));
  return [...document.querySelectorAll<HTMLElement>('.ex-line')].map(
    ({ localName, dataset, textContent }) => `${localName} ${dataset.number} ${textContent.trim()}`,
  );
}

test('shows each change with three lines around it, numbered as in the editor', () => {
  expect(shown('a\nb\nc\nd\ne\nf', 'a\nb\nc\nd\nx\ny\nf')).toEqual([
    'span 2 b',
    'span 3 c',
    'span 4 d',
    'del 5 e',
    'ins  x',
    'ins  y',
    'span 6 f',
  ]);
});

test('the reader’s code stays text', () => {
  const markup = '</pre><img src=x onerror="alert(1)"> &amp;';
  expect(shown(`${markup}\n`, 'a\n')).toEqual([`del 1 ${markup}`, 'ins  a']);
  expect(document.querySelector('img')).toBeNull();
});

test('copes with a file that is missing, spare, the same, or nothing like the solution', () => {
  expect(shown(undefined, 'a\n')).toEqual(['ins  a']);
  expect(shown('a\n', undefined)).toEqual([]);
  expect(document.body.textContent).toContain('does not need this file');
  expect(diffHtml({ [path]: 'a' }, { [path]: 'a' })).toBe('');
  expect(shown('x\n'.repeat(50_000), 'a')).toEqual(['ins  a']);
});
