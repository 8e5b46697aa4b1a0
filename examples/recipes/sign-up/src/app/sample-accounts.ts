import { firstValueFrom, timer } from 'rxjs';
import type { FieldRepository } from '../fields/contracts';
import type { SignUpRepository } from '../sign-up/contracts';

export type Accounts = FieldRepository & SignUpRepository;

async function isTaken(email: string): Promise<boolean> {
  await firstValueFrom(timer(700));
  return email.toLowerCase() === 'taken@example.com';
}

/** A made-up server that knows one address and stores nothing. */
export const sampleAccounts: Accounts = {
  isTaken,
  async signUp({ email }) {
    if (await isTaken(email)) return 'emailTaken';
    if (email === 'offline@example.com') throw new Error('No connection');
    return 'created';
  },
};
