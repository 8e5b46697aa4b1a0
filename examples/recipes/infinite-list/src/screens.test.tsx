// @vitest-environment jsdom
import { exploreView } from '@de-comp/runtime/testing/react';
import { fireEvent, screen } from '@testing-library/react';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { FeedView } from './app/feed-view';

/** Three pages, of one sighting each. */
async function page(cursor = '1') {
  const id = Number(cursor);
  return {
    posts: [{ id, title: `Bird ${id}`, summary: '' }],
    next: id < 3 ? String(id + 1) : undefined,
  };
}

// Nothing scrolls here, so only the button loads more.
const { IntersectionObserver } = globalThis;
beforeAll(
  () =>
    void Object.assign(globalThis, {
      IntersectionObserver: class {
        observe() {}
        disconnect() {}
      },
    }),
);
afterAll(() => void Object.assign(globalThis, { IntersectionObserver }));

const loadMore = () => fireEvent.click(screen.getByText(/Load more|Try again/));
const titles = () =>
  screen.queryAllByText(/^Bird \d/).map((title) => title.textContent);

test('a refresh between two pages leaves no gap and no repeat', () =>
  exploreView({
    render: (control) => <FeedView feed={control({ page })} />,
    steps: [loadMore, () => fireEvent.click(screen.getByText('Refresh')), loadMore],
    failWith: () => Promise.reject(new Error('offline')),
    limit: 15,
    always: () => titles().every((title, index) => title === `Bird ${index + 1}`),
    verify: (container, { calls, failedCalls }) =>
      expect(container.textContent).toContain(
        failedCalls.includes(calls.at(-1)!) ? 'could not be loaded' : 'so far',
      ),
  }));
