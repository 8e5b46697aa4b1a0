import { Bloc, restartable, type LocalizationInput } from '@de-comp/runtime';
import type { Answers, FormLocalization, FormRepository, FormState } from './contracts';

export type FormEvent =
  | { type: 'initialize' }
  | { type: 'answered'; step: number; answer: string }
  | { type: 'retried' }
  | { type: 'submitted' };

export type FormAction = { type: 'completed'; answers: Answers };

type Steps = FormState['steps'];

// #region answer
/** Answers one step, and removes the steps that depended on its old answer. */
function withAnswer(steps: Steps, step: number, answer: string): Steps {
  return steps
    .slice(0, step + 1)
    .map((old, index) => (index === step ? { ...old, answer } : old));
}
// #endregion

function answersOf(steps: Steps): Answers {
  return Object.fromEntries(
    steps.flatMap(({ question, answer }) =>
      answer === undefined ? [] : [[question.id, answer]],
    ),
  );
}

export class FormBloc extends Bloc<FormEvent, FormState, FormAction, FormLocalization> {
  constructor(
    repository: FormRepository,
    localization: LocalizationInput<FormLocalization>,
  ) {
    super({ status: 'loading', steps: [] }, { localization });

    // #region load
    this.on(
      ['initialize', 'answered', 'retried'],
      async (event, { emit, signal }) => {
        let steps = event.type === 'initialize' ? [] : this.state.steps;
        if (event.type === 'answered')
          steps = withAnswer(steps, event.step, event.answer);

        emit({ status: 'loading', steps });
        try {
          const question = await repository.nextQuestion(answersOf(steps), signal);
          emit(
            question
              ? { status: 'asking', steps: [...steps, { question }] }
              : { status: 'complete', steps },
          );
        } catch {
          emit({ status: 'failed', steps });
        }
      },
      { transformer: restartable() },
    );
    // #endregion

    this.on('submitted', (_, { emit, emitAction }) => {
      if (this.state.status !== 'complete') return;
      emit({ ...this.state, status: 'submitted' });
      emitAction({ type: 'completed', answers: answersOf(this.state.steps) });
    });
  }
}
