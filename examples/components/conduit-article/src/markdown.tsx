import { micromark } from 'micromark';
import { memo } from 'react';

/** micromark escapes HTML, and empties a link whose protocol could run code. */
export const Markdown = memo(function Markdown({ text }: { text: string }) {
  // The article's title is the page's only h1.
  const html = micromark(text).replace(/<(\/?)h1>/g, '<$1h2>');
  return <div className="article-content" dangerouslySetInnerHTML={{ __html: html }} />;
});
