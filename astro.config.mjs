import react from '@astrojs/react';
import starlight from '@astrojs/starlight';
import { defineConfig } from 'astro/config';
import { sourceAliases } from './scripts/source-aliases.ts';
import { demos } from './src/integrations/demos.ts';
import { pageSyntax } from './src/integrations/page-syntax.ts';
import { sidebar } from './src/site/sidebar.ts';

export default defineConfig({
  trailingSlash: 'always',
  integrations: [
    pageSyntax(),
    starlight({ title: 'DeComp', sidebar, customCss: ['./src/styles/tokens.css'] }),
    react(),
    demos(),
  ],
  vite: { resolve: { alias: sourceAliases } },
});
