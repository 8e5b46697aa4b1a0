import { failure, success } from '@de-comp/runtime';
import { exploreBloc } from '@de-comp/runtime/testing';
import { expect, test } from 'vitest';
import { AccountBloc, type AccountLocalization } from './account-bloc';

const submit = (bloc: AccountBloc) => bloc.add({ type: 'submitted' });

test('the form is accepted once, or keeps its text and says why not', () =>
  exploreBloc({
    build: (control) =>
      new AccountBloc(
        {
          initialValues: () => ({}),
          submit: control(async () => success({ username: 'wren' })),
        },
        {} as AccountLocalization,
      ),
    steps: [
      (bloc) => bloc.add({ type: 'changed', name: 'email', value: 'a@b' }),
      submit,
      submit,
    ],
    failWith: () => failure({ type: 'unreachable' }),
    verify({ state }, { actions }) {
      expect(actions).toHaveLength(state.failure ? 0 : 1);
      expect(state.values).toEqual({ email: 'a@b' });
    },
  }));
