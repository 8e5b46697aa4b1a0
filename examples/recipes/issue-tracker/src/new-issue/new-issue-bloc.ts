import { Bloc, droppable, type LocalizationInput } from '@de-comp/runtime';

export type FieldName = 'title' | 'description';

export interface NewIssueRepository {
  /** Resolves to the new issue's id. */
  create(draft: Record<FieldName, string>): Promise<number>;
}

export interface NewIssueLocalization {
  title: string;
  submit: string;
  saving: string;
  cancel: string;
  failed: string;
}

export interface NewIssueState {
  status: 'editing' | 'incomplete' | 'saving' | 'failed' | 'done';
  /** A field is here only while its value is valid. */
  values: Partial<Record<FieldName, string>>;
}

export type NewIssueEvent =
  | { type: 'fieldChanged'; name: FieldName; value: string | undefined }
  | { type: 'submitted' }
  | { type: 'cancelPressed' };

export type NewIssueAction = { type: 'created'; id: number } | { type: 'cancelled' };

export class NewIssueBloc extends Bloc<
  NewIssueEvent,
  NewIssueState,
  NewIssueAction,
  NewIssueLocalization
> {
  constructor(
    repository: NewIssueRepository,
    localization: LocalizationInput<NewIssueLocalization>,
  ) {
    super({ status: 'editing', values: {} }, { localization });

    this.on('fieldChanged', ({ name, value }, { emit }) =>
      emit({ ...this.state, values: { ...this.state.values, [name]: value } }),
    );

    this.on(
      'submitted',
      async (_, { emit, emitAction }) => {
        const { title, description } = this.state.values;
        if (this.state.status === 'done') return;
        if (!title || !description)
          return emit({ ...this.state, status: 'incomplete' });

        emit({ ...this.state, status: 'saving' });
        try {
          const id = await repository.create({ title, description });
          emit({ ...this.state, status: 'done' });
          emitAction({ type: 'created', id });
        } catch {
          emit({ ...this.state, status: 'failed' });
        }
      },
      { transformer: droppable() },
    );

    this.on('cancelPressed', (_, { emitAction }) => {
      // While saving, it is too late to cancel: the request has been sent.
      if (this.state.status !== 'saving') emitAction({ type: 'cancelled' });
    });
  }
}
