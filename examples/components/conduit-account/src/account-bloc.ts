import {
  Bloc,
  type HandlerContext,
  type LocalizationInput,
  type Result,
} from '@de-comp/runtime';
import type { CommonLocalization, RequestFailure, Sending } from '@shared/conduit';

export type FieldName = 'image' | 'username' | 'bio' | 'email' | 'password';
/** The form has a field for each key, in this order. */
export type AccountValues = Readonly<Partial<Record<FieldName, string>>>;

type Submitted = Result<{ username: string }, RequestFailure>;

/** What the app does with the values makes this a form to sign in, sign up or change settings. */
export interface AccountRepository {
  initialValues(): AccountValues;
  submit(values: AccountValues): Promise<Submitted>;
  /** The submit that is under way, which another bloc may have begun. It has no password. */
  sending?(): Sending<AccountValues, Submitted> | undefined;
}

export interface AccountLocalization extends CommonLocalization {
  readonly labels: Readonly<Record<FieldName, string>>;
  readonly submit: string;
}

export interface AccountState {
  /** What the fields start with. What is typed stays in them, and out of the state. */
  readonly values: AccountValues;
  readonly isSending?: boolean;
  readonly failure?: RequestFailure;
}

export type AccountEvent =
  | { type: 'initialize' }
  // In a function, so that an observer which logs events never logs a password.
  | { type: 'submitted'; read(): AccountValues };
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

    this.on('initialize', async (_, context) => {
      const sending = repository.sending?.();
      context.emit({ values: sending?.draft ?? repository.initialValues() });
      if (sending) await this.#awaitReply(sending.reply, context);
    });

    this.on('submitted', async ({ read }, context) => {
      if (this.state.isSending) return;
      await this.#awaitReply(repository.submit(read()), context);
    });
  }

  async #awaitReply(
    reply: Promise<Submitted>,
    { emit, emitAction }: HandlerContext<AccountState, AccountAction>,
  ): Promise<void> {
    const { values } = this.state;
    emit({ values, isSending: true });
    const result = await reply;
    // After a success it stays "sending", so a press before the next page shows does nothing.
    if (result.ok) emitAction({ type: 'accepted', username: result.value.username });
    else emit({ values, failure: result.failure });
  }
}
