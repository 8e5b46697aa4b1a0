import type { AccountRepository } from '@components/conduit-account';
import { failure, success } from '@de-comp/runtime';
import { viewer } from '../sample-data/conduit';

export const accountRepository: AccountRepository = {
  // The keys choose the form's fields. These two make a form to sign in.
  initialValues: () => ({ email: '', password: '' }),
  // A made-up server, which accepts any password that is not empty.
  submit: async ({ password }) =>
    password
      ? success({ username: viewer.username })
      : failure({ type: 'refused', messages: ['Enter a password.'] }),
  // The made-up server answers at once, so no request is ever under way.
  sending: () => undefined,
};
