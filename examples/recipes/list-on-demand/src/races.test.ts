import { failure, success } from '@de-comp/runtime';
import { exploreBloc } from '@de-comp/runtime/testing';
import { expect, test } from 'vitest';
import { english } from './app/english';
import { TrailsBloc } from './trails/trails-bloc';

const bug = new Error('A bug');
const request = (bloc: TrailsBloc) => bloc.add({ type: 'requested' });

test.each([
  ['a failure', () => failure({ type: 'offline' })],
  ['a rejection', () => Promise.reject(bug)],
])('shows how the last request went, with %s in every order', async (_, failWith) => {
  await exploreBloc({
    build: (control) =>
      new TrailsBloc(control({ trails: async () => success([]) }), english),
    steps: [request, request],
    failWith,
    errors: [bug],
    verify: ({ state }, { calls, failedCalls }) =>
      expect(state.status).toBe(
        failedCalls.includes(calls.at(-1)!) ? 'failed' : 'ready',
      ),
  });
});
