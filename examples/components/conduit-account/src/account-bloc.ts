import { Bloc, type LocalizationInput, type Result } from '@de-comp/runtime';
import type { CommonLocalization, RequestFailure } from '@shared/conduit';

export type FieldName = 'image' | 'username' | 'bio' | 'email' | 'password';
/** The form has a field for each key, in this order. */
export type AccountValues = Readonly<Partial<Record<FieldName, string>>>;

/** What the app does with the values makes this a form to sign in, sign up or change settings. */
export interface AccountRepository {
  initialValues(): AccountValues;
  submit(values: AccountValues): Promise<Result<{ username: string }, RequestFailure>>;
}

export interface AccountLocalization extends CommonLocalization {
  readonly labels: Readonly<Record<FieldName, string>>;
  readonly submit: string;
}

export interface AccountState {
  readonly values: AccountValues;
  readonly isSending?: boolean;
  readonly failure?: RequestFailure;
}

export type AccountEvent =
  | { type: 'initialize' }
  | { type: 'changed'; name: FieldName; value: string }
  | { type: 'submitted' };
export type AccountAction = { type: 'accepted'; username: string };

export class AccountBloc extends Bloc<
  AccountEvent,
  AccountState,
  AccountAction,
  AccountLocalization
> {
  constructor(
    repository: AccountRepository,
    localization: LocalizationInput<AccountLocalization>,
  ) {
    super({ values: {} }, { localization });

    this.on('initialize', (_, { emit }) =>
      emit({ values: repository.initialValues() }),
    );

    this.on('changed', ({ name, value }, { emit }) =>
      emit({ ...this.state, values: { ...this.state.values, [name]: value } }),
    );

    this.on('submitted', async (_, { emit, emitAction }) => {
      const { values, isSending } = this.state;
      if (isSending) return;
      emit({ values, isSending: true });
      const result = await repository.submit(values);
      // After a success it stays "sending", so a press before the next page shows does nothing.
      if (result.ok) emitAction({ type: 'accepted', username: result.value.username });
      else emit({ values: this.state.values, failure: result.failure });
    });
  }
}
