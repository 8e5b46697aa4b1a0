import { Bloc, restartable, type LocalizationInput } from '@de-comp/runtime';
import type {
  AssistantLocalization,
  AssistantRepository,
  Phase,
  Speech,
} from './contracts';

export type AssistantEvent = { type: 'started' } | { type: 'stopped' };

export interface AssistantState extends Speech {
  phase: Phase;
}

export type AssistantAction = { type: 'commandHeard'; command: string };

function quiet(phase: Phase, words = ''): AssistantState {
  return { phase, words, level: 0 };
}

export class AssistantBloc extends Bloc<
  AssistantEvent,
  AssistantState,
  AssistantAction,
  AssistantLocalization
> {
  constructor(
    repository: AssistantRepository,
    localization: LocalizationInput<AssistantLocalization>,
  ) {
    super(quiet('idle'), { localization });

    // #region turn
    this.on(
      ['started', 'stopped'],
      async ({ type }, { emit, emitAction, forEach, signal }) => {
        if (type === 'stopped') return emit(quiet('idle'));
        try {
          emit(quiet('listening'));
          await forEach(repository.listen(), (speech) => ({
            ...this.state,
            ...speech,
          }));
          if (signal.aborted) return;
          const { words } = this.state;
          if (!words) return emit(quiet('unheard'));

          emit(quiet('thinking', words));
          const { reply, command } = await repository.answer(words, signal);
          if (signal.aborted) return;
          if (command) emitAction({ type: 'commandHeard', command });

          emit(quiet('speaking'));
          await forEach(repository.speak(reply), (speech) => ({
            ...this.state,
            ...speech,
          }));
          emit(quiet('idle', reply));
        } catch {
          emit(quiet('failed'));
        }
      },
      { transformer: restartable() },
    );
    // #endregion
  }
}
