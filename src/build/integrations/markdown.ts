import { posix } from 'node:path';
import type { Element, ElementContent, Nodes } from 'hast';
import { matches, select, selectAll } from 'hast-util-select';
import { toMdast } from 'hast-util-to-mdast';
import { toString } from 'hast-util-to-string';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { toMarkdown } from 'mdast-util-to-markdown';

const omitted = [
  'script, style, svg, button, [data-playground], .sl-anchor-link, [role=tablist]',
  // The dark theme's copy of a picture.
  'img[class*="light:sl-hidden"]',
  // An exercise's controls.
  '.ex-checks, .ex-solution-bar, .ex-solution summary span, .ex-steps, .ex-badge',
].join();

/** These mean nothing once their contents are omitted. */
const needContent = new Set(['a', 'li', 'ul', 'ol']);

function element(tagName: string, content: ElementContent[] | string, properties = {}): Element {
  const children: ElementContent[] =
    typeof content === 'string' ? [{ type: 'text', value: content }] : content;
  return { type: 'element', tagName, properties, children };
}

function codeBlock(lines: string[], language: unknown, title?: Element): Element[] {
  const code = element('code', lines.join('\n'), { className: [`language-${language}`] });
  const caption =
    title && toString(title) ? [element('p', [element('code', toString(title))])] : [];
  return [...caption, element('pre', [code])];
}

/** A highlighted block has an element for each line. Markdown needs the plain text back. */
function plainCode(block: Element): Element[] {
  const lines = selectAll('.ec-line .code, .compile-error', block).map((line) => {
    const text = toString(line).replace(/\n$/, '');
    return matches('.compile-error', line) ? `Error: ${text}`.replace(/^/gm, '// ') : text;
  });
  const language = select('pre', block)?.properties.dataLanguage;
  return codeBlock(lines, language, select('figcaption .title', block));
}

/** A starter's file browser, as one line for each folder. */
function fileList(browser: Element): Element[] {
  const paths = selectAll('[data-path]', browser).map(({ properties }) => `${properties.dataPath}`);
  const folders = new Set(paths.map((path) => posix.dirname(path)));
  const lines = [...folders].map((folder) => {
    const files = paths.filter((path) => posix.dirname(path) === folder);
    return `${folder}/: ${files.map((path) => posix.basename(path)).join(', ')}`;
  });
  return codeBlock(lines, 'text');
}

/** An exercise's solution, with `+` and `-` in place of its colours. */
function plainDiff(pre: Element): Element[] {
  const signs: Record<string, string> = { ins: '+', del: '-' };
  const lines = selectAll('.ex-line', pre).map(
    (line) => (signs[line.tagName] ?? ' ') + toString(line).replace(/\n$/, ''),
  );
  return codeBlock(lines, 'diff');
}

/** Replaces what only a browser can show by plain elements, or by nothing. */
function simplify(content: Element): Element {
  const replacements = new Map<Element, Element[]>();
  const replace = (selector: string, by: (found: Element) => Element[]): void => {
    for (const found of selectAll(selector, content)) replacements.set(found, by(found));
  };
  replace(omitted, () => []);
  replace('.expressive-code', plainCode);
  replace('.starter-files', fileList);
  replace('.ex-diff pre', plainDiff);

  const tabs = new Map(selectAll('[role=tab]', content).map((tab) => [tab.properties.id, tab]));

  function visit(node: ElementContent): ElementContent[] {
    if (node.type !== 'element') return node.type === 'text' ? [node] : [];
    if (replacements.has(node)) return replacements.get(node)!;
    const simple = { ...node, children: node.children.flatMap(visit) };
    const isEmpty =
      needContent.has(node.tagName) && !toString(simple).trim() && !select('img', simple);
    if (isEmpty) return [];
    const tab =
      node.properties.role === 'tabpanel' && tabs.get(`${node.properties.ariaLabelledBy}`);
    return tab ? [element('p', [element('strong', toString(tab).trim())]), simple] : [simple];
  }

  return { ...content, children: content.children.flatMap(visit) };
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
