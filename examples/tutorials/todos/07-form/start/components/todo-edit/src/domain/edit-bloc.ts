import { Bloc, type LocalizationInput } from '@de-comp/runtime';
import type { EditDraft, EditRepository } from '../data/edit-repository';
import type { EditLocalization } from '../localization/edit-localization';
import type { EditAction } from './edit-action';
import type { EditEvent } from './edit-event';
import type { EditState } from './edit-state';

const emptyDraft: EditDraft = { title: '', description: '' };

export class EditBloc extends Bloc<EditEvent, EditState, EditAction, EditLocalization> {
  constructor(
    repository: EditRepository,
    localization: LocalizationInput<EditLocalization>,
  ) {
    super({ status: 'editing', draft: emptyDraft }, { localization });

    this.on('initialize', ({ todo = emptyDraft }, { emit }) => {
      const { id, title, description } = todo;
      emit({ status: 'editing', draft: { id, title, description } });
    });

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
