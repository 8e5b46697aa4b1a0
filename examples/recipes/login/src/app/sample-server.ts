import { failure, success } from '@de-comp/runtime';
import { firstValueFrom, timer } from 'rxjs';
import type { LoginRepository } from '../login/contracts';

/** A made-up server with one account. Never check a real password in the browser. */
export const sampleServer: LoginRepository = {
  async signIn(username, password) {
    await firstValueFrom(timer(700));
    if (username === 'offline') return failure({ type: 'unavailable' });
    return username === 'guest' && password === 'open sesame'
      ? success({ name: username })
      : failure({ type: 'wrongCredentials' });
  },
};
