import type { FieldRepository } from '../../../examples/recipes/sign-up/src/fields/contracts';
import type { SignUpRepository } from '../../../examples/recipes/sign-up/src/sign-up/contracts';
import { sampleAccounts } from '../../../examples/recipes/sign-up/src/app/sample-accounts';

export const signUpRepository: SignUpRepository = {
  signUp: (account) => sampleAccounts.signUp(account),
};

export const emailRepository: FieldRepository = {
  isTaken: (value, signal) => sampleAccounts.isTaken(value, signal),
};
