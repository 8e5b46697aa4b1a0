import { viewContract } from '@de-comp/runtime/react';
import { emailFieldContract, phoneFieldContract } from '../fields/field-contracts';
import { SignUpBloc } from './sign-up-bloc';

export const signUpContract = viewContract(
  { signUp: SignUpBloc },
  emailFieldContract,
  phoneFieldContract,
);
