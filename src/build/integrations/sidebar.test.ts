import { expect, test } from 'vitest';
import { sidebar, slugsOf, writtenPages } from './sidebar.ts';

test('every page but the landing page is in the sidebar, once', () => {
  const listed = sidebar.flatMap(slugsOf).filter((slug) => writtenPages.includes(slug));

  expect(writtenPages).toContain('guides/event');
  expect(listed.toSorted()).toEqual(writtenPages);
});
