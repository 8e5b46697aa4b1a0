import { highlightCode } from '@lezer/highlight';
import { highlighter, languageOf } from './syntax.ts';

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** A file as HTML, with the editor's token classes. */
export function highlight(path: string, code: string): string {
  let html = '';
  highlightCode(
    code,
    languageOf(path).language.parser.parse(code),
    highlighter,
    (text, classes) => {
      const escaped = text.replace(/[&<>]/g, (character) => entities[character] ?? '');
      html += classes ? `<span class="${classes}">${escaped}</span>` : escaped;
    },
    () => (html += '\n'),
  );
  return html;
}
