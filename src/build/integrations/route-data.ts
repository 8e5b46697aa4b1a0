import { defineRouteMiddleware } from '@astrojs/starlight/route-data';

const widePages = /^(examples|tutorials|templates|playground)(\/|$)/;

/** Pages that are mostly playground give it the room of the table of contents. */
export const onRequest = defineRouteMiddleware(({ locals: { starlightRoute } }) => {
  if (widePages.test(starlightRoute.id)) starlightRoute.toc = undefined;
});
