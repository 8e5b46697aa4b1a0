export interface Account {
  email: string;
  phone: string;
}

export interface SignUpRepository {
  /** Rejects if the server cannot be reached. */
  signUp(account: Account): Promise<'created' | 'emailTaken'>;
}

export interface SignUpLocalization {
  title: string;
  submit: string;
  submitting: string;
  failed: string;
}
