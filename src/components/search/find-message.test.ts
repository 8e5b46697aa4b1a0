import { readFileSync } from 'node:fs';
import { markdownToHtml } from 'satteri';
import { expect, test } from 'vitest';
import { parsePage } from '~/build/built-pages.ts';
import { runtimeMessages } from '~/build/search/runtime-messages.ts';
import { searchPages } from '~/build/search/search-pages.ts';
import { dev } from '../../../packages/runtime/src/core/development.ts';
import { findMessage } from './find-message.ts';
import { SearchIndex } from './search-index.ts';

const { html } = await markdownToHtml(readFileSync('src/content/docs/troubleshooting.mdx', 'utf8'));
const content = `<div class="sl-markdown-content">${html.replace(/<h[23]/g, '$& id="entry"')}</div>`;
const pages = searchPages([parsePage('troubleshooting/index.html', content)]);

test('Troubleshooting quotes every message of the runtime', () => {
  const misuses = Object.entries(dev!.explanations).flatMap(([name, explain]) => [
    `TeaBloc: ${name}: poured`,
    `TeaBloc: ${explain('poured')}`,
  ]);
  const messages = [...runtimeMessages(), ...misuses].flatMap((message) =>
    message.includes('could not Xyz')
      ? ['save', 'clear'].map((verb) => message.replace('not Xyz', `not ${verb}`))
      : /^Xyz (could not try|needs Xyz\.$)/.test(message)
        ? ['exploreBloc', 'exploreView'].map((name) => message.replace('Xyz', name))
        : message,
  );
  expect(messages.length).toBeGreaterThan(50);
  // What `call.fail()` rejects with is the test's own doing.
  expect(messages.filter((message) => !findMessage(pages, message))).toEqual(['Xyz failed']);
}, 30_000);

test.each([
  [
    'Uncaught Error: No TeaBloc is provided here. Add it to a View\n at useBloc',
    'No CartBloc is provided here',
  ],
  [
    'No TeaBloc is provided here. Two copies of @de-comp/runtime are loaded.',
    'Two copies of @de-comp/runtime are loaded',
  ],
  ['TeaBloc: not awaited: poured', 'The handler finished before its emit, forEach or onEach'],
  [
    'TeaBloc: could not save "tea": The quota has been exceeded.',
    'Could not save or clear a stored state',
  ],
])('%j finds its entry ahead of a page that is all about it', (message, heading) => {
  const rival = { ...pages[0]!, address: 'guides/tea/', title: message, sections: [] };
  const [first] = new SearchIndex([rival, ...pages]).search(message).matches;
  expect(first?.section?.heading).toBe(heading);
});

test.each(['two handlers', 'persist', 'how is a bloc provided', 'blocTest'])(
  '%j is no message',
  (query) => {
    expect(findMessage(pages, query)).toBeUndefined();
  },
);
