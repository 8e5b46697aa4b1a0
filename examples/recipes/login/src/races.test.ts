import { failure, success } from '@de-comp/runtime';
import { exploreBloc } from '@de-comp/runtime/testing';
import { expect, test } from 'vitest';
import { english } from './app/english';
import { LoginBloc } from './login/login-bloc';

const bug = new Error('A bug');
const signIn = async (name: string) => success({ name });
const submit = (bloc: LoginBloc) =>
  bloc.add({ type: 'submitted', username: 'ada', password: () => 'secret' });

test.each([
  ['a refusal', () => failure({ type: 'wrongCredentials' })],
  ['a rejection', () => Promise.reject(bug)],
])(
  'a double click signs in once at most, with %s in every order',
  async (_, failWith) => {
    await exploreBloc({
      build: (control) => new LoginBloc(control({ signIn }), english),
      steps: [submit, submit],
      failWith,
      errors: [bug],
      verify({ state }, { actions }) {
        expect(actions.length).toBeLessThanOrEqual(1);
        expect(state.status).toBe(actions.length ? 'done' : 'failed');
      },
    });
  },
);
