import { i18nLoader } from '@astrojs/starlight/loaders';
import { docsSchema, i18nSchema } from '@astrojs/starlight/schema';
import { z } from 'astro/zod';
import { defineCollection } from 'astro:content';
import { docsWithReference } from './build/reference/loader.ts';

const searchFields = z.object({
  /** What people type when they need this page, in their words rather than the page's. */
  keywords: z.array(z.coerce.string()).default([]),
});

export const collections = {
  docs: defineCollection({
    loader: docsWithReference(),
    schema: docsSchema({ extend: searchFields }),
  }),
  i18n: defineCollection({ loader: i18nLoader(), schema: i18nSchema() }),
};
