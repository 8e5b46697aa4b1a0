import { Bloc, restartable, type LocalizationInput } from '@de-comp/runtime';
import type { EditRepository } from '../data/edit-repository';
import type { EditLocalization } from '../localization/edit-localization';
import { draftAfter, isSent, markSent, openState } from './draft';
import type { EditAction } from './edit-action';
import type { EditEvent } from './edit-event';
import type { EditState } from './edit-state';

export class EditBloc extends Bloc<EditEvent, EditState, EditAction, EditLocalization> {
  constructor(
    repository: EditRepository,
    localization: LocalizationInput<EditLocalization>,
  ) {
    super(openState(), { localization });

    this.on(
      'initialize',
      async ({ todo, unsaved }, { emit }) => {
        const opened = openState(todo, unsaved);
        const { draft } = opened;
        if (!isSent(draft)) return emit(opened);

        // The last form was closed before it knew whether its text was saved.
        emit({ status: 'saving', draft });
        const wasSaved = await repository.wasSaved(draft);
        if (this.state.draft === draft) emit(wasSaved ? openState(todo) : opened);
      },
      { transformer: restartable() },
    );

    this.on('titleChanged', ({ title }, { emit }) =>
      emit({ status: 'editing', draft: { ...this.state.draft, title } }),
    );

    this.on('descriptionChanged', ({ description }, { emit }) =>
      emit({ status: 'editing', draft: { ...this.state.draft, description } }),
    );

    this.on('submitted', async (_, { emit, emitAction }) => {
      const { draft } = this.state;
      // TODO: check the draft, save it, and report.
    });

    this.on('cancelled', (_, { emitAction }) => emitAction({ type: 'discarded' }));
  }

  /** Why the draft was not saved, in the current language. */
  failureMessage(state: EditState): string | undefined {
    if (state.status !== 'failed') return undefined;
    return this.localization.failures[state.failure.type];
  }
}
