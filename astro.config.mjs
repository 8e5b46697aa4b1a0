import react from '@astrojs/react';
import starlight from '@astrojs/starlight';
import { defineConfig } from 'astro/config';
import { sourceAliases } from './scripts/source-aliases.ts';
import { demos } from './src/integrations/demos.ts';

export default defineConfig({
  trailingSlash: 'always',
  integrations: [starlight({ title: 'DeComp' }), react(), demos()],
  vite: { resolve: { alias: sourceAliases } },
});
