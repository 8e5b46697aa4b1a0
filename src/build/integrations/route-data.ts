import { defineRouteMiddleware } from '@astrojs/starlight/route-data';
import { withSocialCard } from './social-card.ts';

const widePages = /^(examples|tutorials|templates|playground)(\/|$)/;

export const onRequest = defineRouteMiddleware(({ locals: { starlightRoute: route }, site }) => {
  // Pages that are mostly playground give it the room of the table of contents.
  if (widePages.test(route.id)) route.toc = undefined;

  route.head = withSocialCard(route.head, site, import.meta.env.BASE_URL);

  // For the search index, which is made from the built pages.
  const { keywords = [] } = route.entry.data;
  if (keywords.length > 0) {
    route.head.push({ tag: 'meta', attrs: { name: 'keywords', content: keywords.join('; ') } });
  }
});
