import { docsSchema } from '@astrojs/starlight/schema';
import { defineCollection } from 'astro:content';
import { docsWithReference } from './reference/loader.ts';

export const collections = {
  docs: defineCollection({ loader: docsWithReference(), schema: docsSchema() }),
};
