import { globSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sidebar, slugsOf } from './sidebar.ts';

test('every page but the landing page is in the sidebar, once', () => {
  const written = globSync('**/*.{md,mdx}', { cwd: 'src/content/docs' })
    .map((file) => file.replaceAll('\\', '/').replace(/(\/index)?\.mdx?$/, ''))
    .filter((slug) => slug !== 'index');
  const listed = sidebar.flatMap(slugsOf).filter((slug) => written.includes(slug));

  expect(listed.toSorted()).toEqual(written.toSorted());
});
