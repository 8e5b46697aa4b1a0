import { joinBase } from '../../shared/base.ts';
import { metaContent, type BuiltPage } from '../built-pages.ts';
import { contentAsMarkdown } from './markdown.ts';

interface Site {
  title: string;
  summary: string;
  base: string;
  sections: { label: string; slugs: string[] }[];
}

/** `llms.txt`, `llms-full.txt`, and a Markdown copy of each page that they list, by file name. */
export function llmsFiles(pages: BuiltPage[], site: Site): Map<string, string> {
  const files = new Map<string, string>();
  const opening = `# ${site.title}\n\n> ${site.summary}\n`;
  const index = [opening, `Every page in one file: ${joinBase(site.base, '/llms-full.txt')}`];

  for (const { label, slugs } of site.sections) {
    index.push(`\n## ${label}\n`);
    for (const slug of slugs) {
      const tree = pages.find(({ address }) => address === `${slug}/`)?.tree;
      if (!tree) throw new Error(`The sidebar lists ${slug}, which was not built.`);
      const title = metaContent(tree, 'og:title');
      const description = metaContent(tree, 'description');
      files.set(`${slug}.md`, `# ${title}\n\n> ${description}\n\n${contentAsMarkdown(tree)}`);
      index.push(`- [${title}](${joinBase(site.base, `/${slug}.md`)}): ${description}`);
    }
  }

  files.set('llms-full.txt', [opening, ...files.values()].join('\n'));
  return files.set('llms.txt', `${index.join('\n')}\n`);
}
