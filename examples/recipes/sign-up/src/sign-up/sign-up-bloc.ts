import { Bloc, droppable, type LocalizationInput } from '@de-comp/runtime';
import type { Account, SignUpLocalization, SignUpRepository } from './contracts';

export type SignUpEvent =
  | { type: 'fieldChanged'; field: keyof Account; value: string | undefined }
  | { type: 'submitted' };

export interface SignUpState extends Partial<Account> {
  status: 'editing' | 'submitting' | 'failed' | 'done';
}

export type SignUpAction =
  | { type: 'foundIncomplete' }
  | { type: 'emailRefused'; email: string }
  | { type: 'signedUp'; account: Account };

export class SignUpBloc extends Bloc<
  SignUpEvent,
  SignUpState,
  SignUpAction,
  SignUpLocalization
> {
  constructor(
    repository: SignUpRepository,
    localization: LocalizationInput<SignUpLocalization>,
  ) {
    super({ status: 'editing' }, { localization });

    this.on('fieldChanged', ({ field, value }, { emit }) =>
      emit({ ...this.state, [field]: value }),
    );

    // #region submitted
    this.on(
      'submitted',
      async (_, { emit, emitAction }) => {
        const { email, phone, status } = this.state;
        if (status === 'done') return;
        if (!email || !phone) return emitAction({ type: 'foundIncomplete' });

        emit({ ...this.state, status: 'submitting' });
        try {
          if ((await repository.signUp({ email, phone })) === 'emailTaken') {
            emit({ ...this.state, status: 'editing' });
            emitAction({ type: 'emailRefused', email });
          } else {
            emit({ ...this.state, status: 'done' });
            emitAction({ type: 'signedUp', account: { email, phone } });
          }
        } catch {
          emit({ ...this.state, status: 'failed' });
        }
      },
      { transformer: droppable() },
    );
    // #endregion
  }
}
