import { expect, test } from 'vitest';
import type { SearchPage } from '~/shared/search-pages.ts';
import { excerptOf } from './excerpt.ts';
import { SearchIndex } from './search-index.ts';

const page = (address: string, title: string, more: Partial<SearchPage> = {}): SearchPage => ({
  address,
  title,
  description: '',
  keywords: [],
  sections: [],
  code: '',
  ...more,
});

const index = new SearchIndex([
  page('reference/core/', 'Runtime', {
    sections: [{ id: 'usequeue', heading: 'useQueue', text: 'A queue. The queue is a queue.' }],
  }),
  page('guides/queues/', 'Working with queues', {
    keywords: ['background jobs', 'localStorage'],
    sections: [
      { id: 'order', heading: 'Order', text: 'Call useQueue. It organises the work.' },
      { id: 'cancel', heading: 'Cancel a job', text: 'Its signal fires.' },
    ],
  }),
]);

function first(query: string) {
  const match = index.search(query).matches[0];
  return match && match.page.address + (match.section ? `#${match.section.id}` : '');
}

test.each([
  ['queue', 'guides/queues/'],
  ['useQueue', 'reference/core/#usequeue'],
  ['usequeue()', 'reference/core/#usequeue'],
  ['How do I abort a job?', 'guides/queues/#cancel'],
  ['organizing', 'guides/queues/#order'],
  ['local storage', 'guides/queues/'],
])('“%s” leads to %s', (query, address) => {
  expect(first(query)).toBe(address);
});

test.each([
  ['backround', 'background'],
  ['bakcground', 'background'],
  ['bakgrond jbos', 'background jobs'],
  ['backgroundjobs', 'background jobs'],
  ['jobs backg', 'jobs background'],
  ['zebra', 'zebra'],
])('“%s” is read as “%s”', (typed, words) => {
  expect(index.search(typed).words.join(' ')).toBe(words);
});

test.each(['', '  ', '?!', 'how do I', '__proto__', '天气', 'z'.repeat(100_000)])(
  'query %# finds nothing, and does not throw',
  (query) => {
    expect(index.search(query).matches).toEqual([]);
  },
);

test('an excerpt starts near the first match, and marks each form of the word', () => {
  const parts = excerptOf(`${'filler '.repeat(50)}It cancels <b>one</b>.`, ['cancel']);
  expect(parts.map(({ text }) => text).join('')).toMatch(
    /^… (filler ){7}It cancels <b>one<\/b>\.$/,
  );
  expect(parts.filter(({ isMatch }) => isMatch)).toEqual([{ text: 'cancels ', isMatch: true }]);
});
