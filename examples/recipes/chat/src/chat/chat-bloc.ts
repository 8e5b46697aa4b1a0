import { Bloc, restartable, type LocalizationInput } from '@de-comp/runtime';
import type { ChatLocalization, ChatRepository, ChatState } from './contracts';

export type ChatEvent =
  | { type: 'initialize'; compact: boolean }
  | { type: 'typed'; draft: string }
  | { type: 'submitted' }
  | { type: 'retried'; id: number }
  | { type: 'windowPressed' };

export type ChatAction = { type: 'otherWindowRequested' };

export class ChatBloc extends Bloc<ChatEvent, ChatState, ChatAction, ChatLocalization> {
  constructor(
    repository: ChatRepository,
    localization: LocalizationInput<ChatLocalization>,
  ) {
    super({ compact: false, messages: [], draft: '' }, { localization });

    // #region handlers
    this.on(
      'initialize',
      ({ compact }, { emit, forEach }) => {
        emit({ ...this.state, compact });
        return forEach(repository.messages(), (messages) => ({
          ...this.state,
          messages,
        }));
      },
      { transformer: restartable() },
    );

    this.on('submitted', (_, { emit }) => {
      const body = this.state.draft.trim();
      if (!body) return;
      repository.send(body);
      emit({ ...this.state, draft: '' });
    });
    // #endregion

    this.on('typed', ({ draft }, { emit }) => emit({ ...this.state, draft }));
    this.on('retried', ({ id }) => repository.resend(id));
    this.on('windowPressed', (_, { emitAction }) =>
      emitAction({ type: 'otherWindowRequested' }),
    );
  }
}
