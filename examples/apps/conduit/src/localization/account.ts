import type { AccountLocalization } from '@components/conduit-account';
import { common } from './common';

export const accountLocalization: AccountLocalization = {
  ...common,
  labels: {
    image: 'Address of your picture',
    username: 'Username',
    bio: 'About you',
    email: 'Email',
    password: 'Password',
  },
  submit: 'Sign in',
};
