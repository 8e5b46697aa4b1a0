// Loaded when the search dialog first opens.
import { withBase } from '~/shared/base.ts';
import { downloadJson } from '~/shared/download.ts';
import { searchPagesFile, type SearchPage } from '~/shared/search-pages.ts';
import { excerptOf, type ExcerptPart } from './excerpt.ts';
import { SearchIndex } from './search-index.ts';
import { wordsOf } from './words.ts';

export interface Hit {
  title: string;
  /** The part of the site, such as "Guide". */
  kind: string;
  url: string;
  excerpt: ExcerptPart[];
}

const kinds: Record<string, string> = {
  guides: 'Guide',
  recipes: 'Recipe',
  tutorials: 'Tutorial',
  examples: 'Example',
  reference: 'Reference',
};

let loading: Promise<SearchIndex> | undefined;

/** Downloads and indexes the pages, once. After a failure, the next call tries again. */
export function loadIndex(): Promise<SearchIndex> {
  loading ??= downloadJson<SearchPage[]>(withBase(`/${searchPagesFile}`)).then(
    (pages) => new SearchIndex(pages),
    (error: unknown) => {
      loading = undefined;
      throw error;
    },
  );
  return loading;
}

/** The best hits come first. `searched` differs from the query if a typo was corrected. */
export async function findPages(query: string): Promise<{ searched: string; hits: Hit[] }> {
  const { words, matches } = (await loadIndex()).search(query);
  const isAsTyped = words.join('') === wordsOf(query).join('');
  const hits = matches.map(({ page, section }) => ({
    title: section ? `${page.title} › ${section.heading}` : page.title,
    kind: kinds[page.address.split('/')[0]!] ?? '',
    url: withBase(`/${page.address}${section ? `#${section.id}` : ''}`),
    excerpt: excerptOf(section?.text || page.description, words),
  }));
  return { searched: isAsTyped || hits.length === 0 ? query : words.join(' '), hits };
}
