// Needs the built site's text but no browser. finding-things.spec.ts covers the dialog.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { SearchIndex } from '../../../src/components/search/search-index.ts';
import { searchPagesFile } from '../../../src/shared/search-pages.ts';
import { siteDirectory } from '../../support/site.ts';
import { searchQueries } from './search-queries.ts';

test('search puts the right page first', () => {
  const pages = JSON.parse(readFileSync(join(siteDirectory, searchPagesFile), 'utf8'));
  const index = new SearchIndex(pages);
  for (const [kind, queries] of Object.entries(searchQueries)) {
    for (const [query, wanted] of Object.entries(queries)) {
      const first = index.search(query).matches[0]?.page.address.replace(/\/$/, '');
      expect.soft(wanted.split(' '), `${kind}: "${query}"`).toContain(first);
    }
  }
});
