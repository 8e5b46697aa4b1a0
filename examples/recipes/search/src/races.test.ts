import { exploreBloc } from '@de-comp/runtime/testing';
import { expect, test } from 'vitest';
import { english } from './app/english';
import { SearchBloc } from './search/search-bloc';

const search = async (query: string) => ({
  matches: [{ id: query, title: query, detail: '' }],
  total: 1,
});
const type = (query: string) => (bloc: SearchBloc) =>
  bloc.add({ type: 'typed', query });

test('the matches are those of the query, in every order', () =>
  exploreBloc({
    build: (control) => new SearchBloc(control({ search }), english),
    steps: [type('p'), type('pi'), (bloc) => bloc.add({ type: 'retried' })],
    failWith: () => Promise.reject(new Error('offline')),
    always: ({ status, query, matches }) =>
      status !== 'ready' || matches[0]?.id === query,
    verify({ state }) {
      expect(state.query).toBe('pi');
      expect(state.status).not.toBe('searching');
    },
  }));
