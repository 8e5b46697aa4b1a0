import { failure, success } from '@de-comp/runtime';
import { exploreBloc } from '@de-comp/runtime/testing';
import { expect, test } from 'vitest';
import { AccountBloc, type AccountLocalization } from './account-bloc';

const submit = (bloc: AccountBloc) =>
  bloc.add({ type: 'submitted', read: () => ({ password: 'secret' }) });

test('the form is accepted once, or says why not, and no state has the password', () =>
  exploreBloc({
    build: (control) =>
      new AccountBloc(
        {
          initialValues: () => ({}),
          submit: control(async () => success({ username: 'wren' })),
        },
        {} as AccountLocalization,
      ),
    steps: [submit, submit],
    failWith: () => failure({ type: 'unreachable' }),
    verify({ state }, { actions }) {
      expect(actions).toHaveLength(state.failure ? 0 : 1);
      expect(JSON.stringify(state)).not.toContain('secret');
    },
  }));
