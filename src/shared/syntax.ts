import { css } from '@codemirror/lang-css';
import { javascript } from '@codemirror/lang-javascript';
import type { LanguageSupport } from '@codemirror/language';
import { tagHighlighter, tags } from '@lezer/highlight';

// The static code and the editor share all of this, so nothing changes colour when the editor loads.

export const languages = {
  ts: javascript({ typescript: true }),
  tsx: javascript({ typescript: true, jsx: true }),
  json: javascript(),
  css: css(),
} satisfies Record<string, LanguageSupport>;

export function languageOf(path: string): LanguageSupport {
  return languages[path.slice(path.lastIndexOf('.') + 1) as keyof typeof languages];
}

export const highlighter = tagHighlighter([
  { tag: [tags.keyword, tags.self], class: 'pg-keyword' },
  { tag: [tags.string, tags.regexp, tags.attributeValue], class: 'pg-string' },
  { tag: [tags.number, tags.bool, tags.null, tags.atom, tags.attributeName], class: 'pg-value' },
  { tag: [tags.typeName, tags.className, tags.tagName], class: 'pg-type' },
  { tag: tags.standard(tags.tagName), class: 'pg-tag' },
  {
    tag: [tags.function(tags.variableName), tags.function(tags.propertyName)],
    class: 'pg-function',
  },
  { tag: [tags.comment, tags.punctuation, tags.operator], class: 'pg-quiet' },
]);
