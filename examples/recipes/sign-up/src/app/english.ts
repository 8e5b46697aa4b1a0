import type { FieldLocalization } from '../fields/contracts';
import type { SignUpLocalization } from '../sign-up/contracts';

export const emailText: FieldLocalization = {
  label: 'Email',
  hint: 'You will sign in with it.',
  checking: 'Checking that it is free…',
  problems: {
    empty: 'Enter your email address.',
    malformed: 'Use the form name@example.com.',
    taken: 'That address already has an account.',
  },
};

export const phoneText: FieldLocalization = {
  label: 'Phone',
  hint: 'Like +44 7700 900123.',
  checking: 'Checking that it is free…',
  problems: {
    empty: 'Enter your phone number.',
    malformed: 'Use the form +44 7700 900123.',
    taken: 'That number already has an account.',
  },
};

export const signUpText: SignUpLocalization = {
  title: 'Create your account',
  submit: 'Sign up',
  submitting: 'Signing up…',
  failed: 'We could not reach the server. Try again.',
};
