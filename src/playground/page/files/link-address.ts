export const linkPrefix = '#code=';

/** The share link's data in the page's address, if it is meant for the example `id`. */
export function linkFor(id: string): string | undefined {
  const meant = new URLSearchParams(location.search).get('example') ?? id;
  const isLink = meant === id && location.hash.startsWith(linkPrefix);
  return isLink ? location.hash.slice(linkPrefix.length) : undefined;
}
