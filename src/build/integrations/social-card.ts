import type { StarlightRouteData } from '@astrojs/starlight/route-data';
import { joinBase } from '../../shared/base.ts';
import { siteTitle } from '../../shared/identity.ts';

type Head = StarlightRouteData['head'];

/** In `public/`. `npm run social-image` draws it. */
export const socialImage = { file: 'social.png', width: 1200, height: 630 };

/** Adds the image for link previews. Its URL must be absolute, so without `site` there is none. */
export function withSocialCard(head: Head, site: URL | undefined, base: string): Head {
  const tags: Head = [
    ...head.filter(({ attrs }) => attrs?.name !== 'twitter:card'),
    {
      tag: 'meta',
      attrs: { name: 'twitter:card', content: site ? 'summary_large_image' : 'summary' },
    },
  ];
  if (!site) return tags;

  const image = {
    'og:image': new URL(joinBase(base, `/${socialImage.file}`), site).href,
    'og:image:width': String(socialImage.width),
    'og:image:height': String(socialImage.height),
    'og:image:alt': `${siteTitle}: write a feature once, and plug it into any app.`,
  };
  for (const [property, content] of Object.entries(image)) {
    tags.push({ tag: 'meta', attrs: { property, content } });
  }
  return tags;
}
