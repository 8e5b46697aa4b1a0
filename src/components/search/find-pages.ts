import { withBase } from '~/shared/base.ts';

export interface Hit {
  title: string;
  url: string;
  /** Escaped text with `<mark>` around the matches. */
  excerptHtml: string;
}

interface Section {
  title: string;
  url: string;
  excerpt: string;
  locations: number[];
}

interface Page {
  url: string;
  excerpt: string;
  meta: { title: string };
  sub_results: Section[];
}

interface Pagefind {
  search(query: string): Promise<{ results: { data(): Promise<Page> }[] }>;
}

const mostHits = 10;
const mostCandidates = 30;

const isNamed = (title: string, query: string): boolean =>
  title.toLowerCase() === query.toLowerCase();

/** Pagefind favours pages that repeat a word. Whoever types a name wants the page or section of that name. */
function rank({ meta, sub_results: sections }: Page, query: string): number {
  if (isNamed(meta.title, query)) return 0;
  return sections.some(({ title }) => isNamed(title, query)) ? 1 : 2;
}

/** Leads to the section named like the query, else to a page named like it, else to most matches. */
function toHit({ url, excerpt, meta: { title }, sub_results: sections }: Page, query: string): Hit {
  const named = sections.find((section) => isNamed(section.title, query));
  const fullest = sections.toSorted((a, b) => b.locations.length - a.locations.length)[0];
  const section =
    named ?? (title.toLowerCase().includes(query.toLowerCase()) ? undefined : fullest);
  return section && section.title !== title
    ? { title: `${title} › ${section.title}`, url: section.url, excerptHtml: section.excerpt }
    : { title, url, excerptHtml: excerpt };
}

/** Searches the index that the build wrote. The best hits come first. */
export async function findPages(query: string): Promise<Hit[]> {
  const pagefind: Pagefind = await import(/* @vite-ignore */ withBase('/pagefind/pagefind.js'));
  const { results } = await pagefind.search(query);
  const pages = await Promise.all(results.slice(0, mostCandidates).map((result) => result.data()));
  return pages
    .toSorted((a, b) => rank(a, query) - rank(b, query))
    .slice(0, mostHits)
    .map((page) => toHit(page, query));
}
