import { Bloc, droppable, type LocalizationInput } from '@de-comp/runtime';
import type {
  LoginFailure,
  LoginLocalization,
  LoginRepository,
  User,
} from './contracts';

// #region event
export type LoginEvent = {
  type: 'submitted';
  username: string;
  /** A function, so that an observer which logs events does not log the password. */
  password: () => string;
};
// #endregion

export type LoginState =
  | { status: 'editing' | 'submitting' | 'done' }
  | { status: 'failed'; reason: LoginFailure };

export type LoginAction = { type: 'signedIn'; user: User };

export class LoginBloc extends Bloc<
  LoginEvent,
  LoginState,
  LoginAction,
  LoginLocalization
> {
  constructor(
    repository: LoginRepository,
    localization: LocalizationInput<LoginLocalization>,
  ) {
    super({ status: 'editing' }, { localization });

    // #region submitted
    this.on(
      'submitted',
      async ({ username, password }, { emit, emitAction, signal }) => {
        if (this.state.status === 'done') return;
        emit({ status: 'submitting' });
        try {
          const result = await repository.signIn(username.trim(), password(), signal);
          if (!result.ok) return emit({ status: 'failed', reason: result.failure });
          emit({ status: 'done' });
          emitAction({ type: 'signedIn', user: result.value });
        } catch (error) {
          emit({ status: 'failed', reason: { type: 'unavailable' } });
          throw error;
        }
      },
      { transformer: droppable() },
    );
    // #endregion
  }
}
