import { withBase } from '../../../shared/base.ts';
import { PageStorage } from './page-storage.ts';

export const linkPrefix = '#code=';

/** The share link's data in the page's address, if it is meant for the example `id`. */
export function linkFor(id: string): string | undefined {
  const meant = new URLSearchParams(location.search).get('example') ?? id;
  const isLink = meant === id && location.hash.startsWith(linkPrefix);
  return isLink ? location.hash.slice(linkPrefix.length) : undefined;
}

/** Whether this browser or the address may hold other code for the example `id` than the site's. */
export function hasOtherCode(id: string): boolean {
  const stores = ['draft', 'opened:1'].map((kind) => new PageStorage(`${kind}:${id}`));
  return linkFor(id) !== undefined || stores.some((store) => store.keys().length > 0);
}

/** A link to an exercise names its page. If the exercise is gone, the full window opens the link. */
export function forwardStrayLink(): void {
  const roots = [...document.querySelectorAll<HTMLElement>('[data-playground]')];
  const isTaken = roots.some(({ dataset }) => linkFor(dataset.playground ?? '') !== undefined);
  const fullWindow = withBase('/playground/');
  const isElsewhere = !`${location.pathname}/`.startsWith(fullWindow);
  if (location.hash.startsWith(linkPrefix) && !isTaken && isElsewhere) {
    location.replace(fullWindow + location.search + location.hash);
  }
}
