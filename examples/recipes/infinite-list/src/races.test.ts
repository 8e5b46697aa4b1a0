import { exploreBloc } from '@de-comp/runtime/testing';
import { expect, test } from 'vitest';
import { english } from './app/english';
import { FeedBloc } from './feed/feed-bloc';

async function page(cursor = '0') {
  const id = Number(cursor);
  return { posts: [{ id, title: '', summary: '' }], next: String(id + 1) };
}

const events = [
  'initialize',
  'endNeared',
  'moreRequested',
  'refreshed',
  'endNeared',
] as const;

test('the list has no gap and no repeat, in every order', () =>
  exploreBloc({
    build: (control) => new FeedBloc(control({ page }), english),
    steps: events.map((type) => (bloc: FeedBloc) => bloc.add({ type })),
    failWith: () => Promise.reject(new Error('offline')),
    always: ({ posts }) => posts.every(({ id }, index) => id === index),
    verify({ state }) {
      expect(state.status).not.toBe('loading');
      // The refresh started the list again.
      expect(state.posts.length).toBeLessThanOrEqual(2);
    },
  }));
