import { exploreBloc } from '@de-comp/runtime/testing';
import { of } from 'rxjs';
import { expect, test } from 'vitest';
import type { PollLocalization } from '../localization/poll-localization';
import { PollBloc } from './poll-bloc';

const poll = { question: 'Tea?', choices: [] };
const press = (choiceId: string) => (bloc: PollBloc) =>
  bloc.add({ type: 'choicePressed', choiceId });

test('the notice tells how the last vote went, in every order', () =>
  exploreBloc({
    build(control) {
      const vote = control(async () => {});
      const bloc = new PollBloc({ poll: () => of(poll), vote }, {} as PollLocalization);
      bloc.add({ type: 'initialize' });
      return bloc;
    },
    steps: [press('yes'), press('no')],
    failWith: () => Promise.reject(new Error('offline')),
    verify({ state }, { calls, failedCalls, actions }) {
      const counted = calls.filter((call) => !failedCalls.includes(call));
      expect(actions.map(({ choiceId }) => choiceId)).toEqual(
        counted.map(({ args }) => args[0]),
      );
      expect(state).toMatchObject({ voteFailed: !counted.includes(calls[1]!) });
    },
  }));

test('a retry ends with the poll or a failure, in every order', () =>
  exploreBloc({
    build: (control) =>
      new PollBloc(
        control({ poll: () => of(poll), vote: async () => {} }),
        {} as PollLocalization,
      ),
    steps: [
      (bloc) => bloc.add({ type: 'initialize' }),
      (bloc) => bloc.add({ type: 'initialize' }),
    ],
    failWith: () => Promise.reject(new Error('offline')),
    verify: ({ state }, { calls }) =>
      expect(state.status).toBe(calls[1]?.status === 'failed' ? 'failed' : 'ready'),
  }));
