import { failure, success } from '@de-comp/runtime';
import { blocTest } from '@de-comp/runtime/testing';
import { test, vi } from 'vitest';
import { english } from './app/english';
import type { TrailsRepository } from './trails/contracts';
import { TrailsBloc } from './trails/trails-bloc';

test('drops a second press while loading, and loads again after a failure', () => {
  const trails = vi
    .fn<TrailsRepository['trails']>()
    .mockResolvedValueOnce(failure({ type: 'offline' }))
    .mockResolvedValueOnce(success([]));
  return blocTest({
    build: () => new TrailsBloc({ trails }, english),
    act: async (bloc) => {
      bloc.add({ type: 'requested' });
      bloc.add({ type: 'requested' });
      await bloc.settled();
      bloc.add({ type: 'requested' });
    },
    states: [
      { status: 'loading' },
      { status: 'failed', reason: { type: 'offline' } },
      { status: 'loading' },
      { status: 'ready', trails: [] },
    ],
  });
});

test('a repository that throws is shown as a failure and reported', () => {
  const bug = new TypeError('bad reply');
  return blocTest({
    build: () => new TrailsBloc({ trails: () => Promise.reject(bug) }, english),
    act: (bloc) => bloc.add({ type: 'requested' }),
    states: [
      { status: 'loading' },
      { status: 'failed', reason: { type: 'unexpected' } },
    ],
    errors: [bug],
  });
});
