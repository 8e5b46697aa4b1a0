import type { LoginLocalization } from '../login/contracts';

export const english: LoginLocalization = {
  title: 'Welcome back',
  username: 'Username',
  password: 'Password',
  submit: 'Sign in',
  submitting: 'Signing in…',
  failure: ({ type }) =>
    ({
      wrongCredentials: 'The username or password is wrong.',
      unavailable: 'We could not sign you in. Try again.',
    })[type],
};
