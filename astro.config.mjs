import react from '@astrojs/react';
import starlight from '@astrojs/starlight';
import { defineConfig } from 'astro/config';
import { sourceAliases } from './src/build/source-aliases.ts';
import { demos } from './src/build/integrations/demos.ts';
import { finishSite } from './src/build/integrations/finish-site.ts';
import { pageSyntax } from './src/build/integrations/page-syntax.ts';
import { expressiveCode } from './src/build/integrations/code-themes.ts';
import { siteSummary, siteTitle } from './src/shared/identity.ts';
import { siteAddress } from './src/build/integrations/site-address.ts';
import { sidebar } from './src/build/integrations/sidebar.ts';

// One chunk for the small modules that pages' scripts share. Apart, they load in three round trips.
const codeSplitting = { groups: [{ name: 'loader', test: /playground[\\/]handle\.ts$/ }] };

export default defineConfig({
  trailingSlash: 'always',
  // The default drops the space at a line break, which is where Prettier puts it.
  compressHTML: true,
  devToolbar: { enabled: false },
  integrations: [
    siteAddress(),
    pageSyntax(),
    starlight({
      title: siteTitle,
      description: siteSummary,
      sidebar,
      expressiveCode,
      disable404Route: true,
      // The site has its own search, because Pagefind corrects no typos: see docs/search.md.
      pagefind: false,
      routeMiddleware: './src/build/integrations/route-data.ts',
      components: {
        Header: './src/components/frame/Header.astro',
        PageTitle: './src/components/frame/PageTitle.astro',
        Sidebar: './src/components/frame/Sidebar.astro',
        TwoColumnContent: './src/components/frame/TwoColumnContent.astro',
        Hero: './src/components/landing/Hero.astro',
      },
      customCss: [
        '@fontsource-variable/bricolage-grotesque',
        '@fontsource-variable/inter',
        '@fontsource-variable/jetbrains-mono',
        './src/styles/tokens.css',
        './src/styles/layout.css',
        './src/styles/sidebar.css',
        './src/styles/prose.css',
        './src/styles/buttons.css',
      ],
    }),
    react(),
    demos(),
    finishSite(),
  ],
  vite: {
    resolve: { alias: sourceAliases },
    environments: { client: { build: { rolldownOptions: { output: { codeSplitting } } } } },
  },
});
