import type { Element, Nodes } from 'hast';
import { selectAll, select } from 'hast-util-select';
import { toString } from 'hast-util-to-string';
import type { SearchPage, SearchSection } from '../../shared/search-pages.ts';
import { metaContent, type BuiltPage } from '../built-pages.ts';

const notSearched = [
  'script, style, svg, button, noscript, nav, [role=tablist], .sl-anchor-link, .expressive-code',
  '[data-playground], [data-search-ignore], .starter-files, .ex-hint',
].join();

const inlineTags = new Set(['a', 'b', 'code', 'em', 'i', 'kbd', 'samp', 'span', 'strong']);

const tidy = (text: string): string => text.replaceAll('\u200b', '').replace(/\s+/g, ' ').trim();

function sectionsOf(content: Element): SearchSection[] {
  const skipped = new Set(selectAll(notSearched, content));
  const sections: SearchSection[] = [{ id: '', heading: '', text: '' }];

  function visit(node: Nodes): void {
    if (node.type === 'text') sections.at(-1)!.text += node.value;
    if (node.type !== 'element' || skipped.has(node)) return;
    const { id } = node.properties;
    if (/^h[2-4]$/.test(node.tagName) && typeof id === 'string') {
      sections.push({ id, heading: tidy(toString(node)), text: '' });
      return;
    }
    if (node.tagName === 'samp') (sections.at(-1)!.messages ??= []).push(tidy(toString(node)));
    node.children.forEach(visit);
    if (!inlineTags.has(node.tagName)) sections.at(-1)!.text += ' ';
  }

  visit(content);
  return sections.map((section) => ({ ...section, text: tidy(section.text) }));
}

function codeWords(content: Element): string {
  const lines = selectAll('.expressive-code .ec-line', content).map((line) => toString(line));
  return [...new Set(lines.join(' ').match(/[a-z]\w{2,}/gi))].join(' ');
}

/** What search needs of each docs page. Demos and the 404 page are left out. */
export function searchPages(pages: BuiltPage[]): SearchPage[] {
  return pages.flatMap(({ address, tree }) => {
    const content = select('.sl-markdown-content', tree);
    if (!content || address === '404.html') return [];
    return {
      address,
      title: metaContent(tree, 'og:title'),
      description: metaContent(tree, 'description'),
      keywords: metaContent(tree, 'keywords').split('; ').filter(Boolean),
      sections: sectionsOf(content),
      code: codeWords(content),
    };
  });
}
