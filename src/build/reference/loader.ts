import { docsLoader } from '@astrojs/starlight/loaders';
import type { Loader } from 'astro/loaders';
import { reportProblems } from '../verify/report.ts';
import { findUndocumented } from './api.ts';
import { entryPage } from './entry-page.ts';
import { addressesOf, firstSentence } from './outline.ts';
import { readApi } from './read-api.ts';
import { readUsage } from './usage.ts';

/** Starlight's pages, and one more for each entry of the runtime, made from its doc comments. */
export function docsWithReference(): Loader {
  const written = docsLoader();
  return {
    name: 'docs-with-reference',
    async load(context) {
      await written.load(context);

      const entries = readApi();
      reportProblems('Undocumented exports', findUndocumented(entries));
      const addresses = addressesOf(entries);
      const usageOf = readUsage();

      for (const entry of entries) {
        const id = `reference/${entry.slug}`;
        // No such file exists. Starlight treats only Markdown from this folder as its own.
        const filePath = `src/content/docs/${id}.md`;
        const body = await entryPage(entry, addresses, usageOf);
        const frontmatter = {
          title: entry.specifier,
          description: firstSentence(entry.summary)[0].replaceAll('`', ''),
        };
        context.store.set({
          id,
          filePath,
          body,
          data: await context.parseData({ id, data: frontmatter }),
          rendered: await context.renderMarkdown(body, {
            fileURL: new URL(filePath, context.config.root),
          }),
        });
      }
    },
  };
}
