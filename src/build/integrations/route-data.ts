import { defineRouteMiddleware } from '@astrojs/starlight/route-data';
import { openingExample } from '../../shared/opening-example.ts';
import { withSocialCard } from './social-card.ts';

const widePages = /^(examples|tutorials|templates|playground)(\/|$)/;

/** A reader who comes from another page of the site has the fonts already. */
const holdFonts = `if (!document.referrer.startsWith(location.origin)) document.documentElement.dataset.fonts = 'held';`;

export const onRequest = defineRouteMiddleware(({ locals: { starlightRoute: route }, site }) => {
  // Pages that are mostly playground give it the room of the table of contents.
  if (widePages.test(route.id)) route.toc = undefined;

  route.head = withSocialCard(route.head, site, import.meta.env.BASE_URL);

  // The fonts would share the line with the preview's scripts. The playground's loader releases them.
  if (openingExample(route.entry)) route.head.push({ tag: 'script', content: holdFonts });

  // For the search index, which is made from the built pages.
  const { keywords = [] } = route.entry.data;
  if (keywords.length > 0) {
    route.head.push({ tag: 'meta', attrs: { name: 'keywords', content: keywords.join('; ') } });
  }
});
