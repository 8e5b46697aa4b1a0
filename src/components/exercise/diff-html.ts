import { structuredPatch } from 'diff';
import type { Files } from '~/shared/example.ts';
import { highlight } from '~/shared/highlight.ts';
import { diffFiles } from '~/shared/changes.ts';
import { fileName } from '~/shared/paths.ts';

/** Comparing takes time that grows with the square of the changes, so there is a limit. */
const maxChangedLines = 1000;

function line(tag: 'span' | 'del' | 'ins', number: number | '', html = ''): string {
  return `<${tag} class="ex-line" data-number="${number}">${html}\n</${tag}>`;
}

function changedLines(path: string, before: string, after: string): string {
  const options = { context: 3, maxEditLength: maxChangedLines };
  const patch = structuredPatch(path, path, before, after, '', '', options);
  const solved = highlight(path, after).split('\n');
  if (!patch) return solved.map((html) => line('ins', '', html)).join('');

  const given = highlight(path, before).split('\n');
  // The numbers are those of `before`, which is what the reader's editor shows.
  const hunks = patch.hunks.map(({ oldStart, newStart, lines }) =>
    lines.map(([sign]) => {
      if (sign === '+') return line('ins', '', solved[newStart++ - 1]);
      if (sign === '-') return line('del', oldStart, given[oldStart++ - 1]);
      return sign === ' ' ? line('span', oldStart++, solved[newStart++ - 1]) : '';
    }),
  );
  return hunks.map((lines) => lines.join('')).join('<span class="ex-gap"></span>');
}

/** What turns one set of files into another, as HTML. Empty if they are the same. */
export function diffHtml(before: Files, after: Files): string {
  // A path needs no escaping: a playground holds none with a character that means something in HTML.
  const files = Object.entries(diffFiles(before, after)).map(([path, text]) => {
    const name = `<p class="ex-file"><b>${fileName(path)}</b> ${path.replace(/[^/]+$/, '')}</p>`;
    if (text === null)
      return `${name}<p class="ex-unused">The solution does not need this file.</p>`;
    return `${name}<pre translate="no">${changedLines(path, before[path] ?? '', text)}</pre>`;
  });
  return files.join('');
}
