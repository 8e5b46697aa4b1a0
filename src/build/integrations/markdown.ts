import type { Element, Nodes } from 'hast';
import { matches, select, selectAll } from 'hast-util-select';
import { toMdast } from 'hast-util-to-mdast';
import { toString } from 'hast-util-to-string';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { toMarkdown } from 'mdast-util-to-markdown';

const withoutText = [
  'script, style, svg, button, [data-playground], .sl-anchor-link',
  // An exercise's controls, and its solution, whose diff means nothing without its colours.
  '.ex-checks, .ex-solution, .ex-steps, .ex-badge',
].join();

const element = (tagName: string, children: Element['children'], properties = {}): Element => ({
  type: 'element',
  tagName,
  properties,
  children,
});

/** A highlighted block has an element for each line. Markdown needs the plain text back. */
function plainCode(block: Element): Element[] {
  const title = toString(select('figcaption .title', block) ?? element('span', []));
  const language = select('pre', block)?.properties.dataLanguage;
  const lines = selectAll('.ec-line .code', block).map((line) => toString(line).replace(/\n$/, ''));
  const code = element('code', [{ type: 'text', value: lines.join('\n') }], {
    className: [`language-${language}`],
  });
  const caption = title ? [element('p', [element('code', [{ type: 'text', value: title }])])] : [];
  return [...caption, element('pre', [code])];
}

function simplify(parent: Element): Element {
  const children = parent.children.flatMap((child): Element['children'] => {
    if (child.type !== 'element') return child.type === 'text' ? [child] : [];
    if (matches(withoutText, child)) return [];
    return matches('.expressive-code', child) ? plainCode(child) : [simplify(child)];
  });
  return { ...parent, children };
}

/** The prose and code of a built page as Markdown, without its navigation and playgrounds. */
export function contentAsMarkdown(page: Nodes): string {
  const content = select('.sl-markdown-content', page);
  if (!content) return '';
  const markdown = toMarkdown(toMdast(simplify(content)), {
    bullet: '-',
    extensions: [gfmToMarkdown({ tablePipeAlign: false })],
  });
  return markdown.replaceAll('\u200b', '');
}
