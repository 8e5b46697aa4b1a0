import type { Result } from '@de-comp/runtime';

export interface User {
  name: string;
}

export type LoginFailure = { type: 'wrongCredentials' } | { type: 'unavailable' };

export interface LoginRepository {
  signIn(
    username: string,
    password: string,
    signal: AbortSignal,
  ): Promise<Result<User, LoginFailure>>;
}

export interface LoginLocalization {
  title: string;
  username: string;
  password: string;
  submit: string;
  submitting: string;
  failure(reason: LoginFailure): string;
}
