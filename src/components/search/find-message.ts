import type { SearchPage, SearchSection } from '~/shared/search-pages.ts';

/** Quotation marks are dropped, because a page has curly ones and a console has straight ones. */
const plain = (text: string): string =>
  text
    .toLowerCase()
    .replace(/['"‘’“”]/g, '')
    .replace(/\s+/g, ' ');

/** How many characters of `message` the query has, or 0 unless it has all its fixed parts in order. */
function matchedLength(query: string, message: string): number {
  const parts = plain(message).split(/…|cartbloc/);
  let position = 0;
  for (const part of parts) {
    position = query.indexOf(part, position);
    if (position < 0) return 0;
    position += part.length;
  }
  return parts.join('').length;
}

/** The Troubleshooting entry that quotes a pasted error message, in its heading or in a `<samp>`. */
export function findMessage(
  pages: SearchPage[],
  pasted: string,
): { page: SearchPage; section: SearchSection } | undefined {
  const page = pages.find(({ address }) => address === 'troubleshooting/');
  if (!page) return undefined;
  const query = plain(pasted);
  const [best] = page.sections
    .flatMap((section) =>
      [section.heading, ...(section.messages ?? [])].map((message) => ({
        section,
        length: matchedLength(query, message),
      })),
    )
    .sort((a, b) => b.length - a.length);
  return best?.length ? { page, section: best.section } : undefined;
}
