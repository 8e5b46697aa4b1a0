import { Cubit } from '@de-comp/runtime';
import type { User } from '../login/contracts';

export type Session = { status: 'new' | 'ended' } | { status: 'active'; user: User };

/** Who is signed in. It lives as long as the app, above every screen. */
export class SessionCubit extends Cubit<Session> {
  constructor() {
    super({ status: 'new' });
  }

  start(user: User): void {
    this.emit({ status: 'active', user });
  }

  end(): void {
    this.emit({ status: 'ended' });
  }
}
