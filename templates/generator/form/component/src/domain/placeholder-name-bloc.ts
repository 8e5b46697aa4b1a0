import { Bloc, droppable, type LocalizationInput } from '@de-comp/runtime';
import type {
  PlaceholderNameRepository,
  PlaceholderNameValues,
} from '../data/placeholder-name-repository';
import type { PlaceholderNameLocalization } from '../localization/placeholder-name-localization';
import type { PlaceholderNameAction } from './placeholder-name-action';
import type { PlaceholderNameEvent } from './placeholder-name-event';
import type { PlaceholderNameState } from './placeholder-name-state';

function validate({ name, email }: PlaceholderNameValues): PlaceholderNameState['errors'] {
  const errors: PlaceholderNameState['errors'] = {};
  if (!name.trim()) errors.name = 'required';
  if (!email.trim()) errors.email = 'required';
  else if (!/^[^\s@]+@[^\s@]+$/.test(email.trim())) errors.email = 'notAnEmail';
  return errors;
}

export class PlaceholderNameBloc extends Bloc<
  PlaceholderNameEvent,
  PlaceholderNameState,
  PlaceholderNameAction,
  PlaceholderNameLocalization
> {
  constructor(
    repository: PlaceholderNameRepository,
    localization: LocalizationInput<PlaceholderNameLocalization>,
  ) {
    super({ status: 'editing', values: { name: '', email: '' }, errors: {} }, { localization });

    this.on('edited', ({ field, value }, { emit }) => {
      if (this.state.status === 'saving') return;
      const values = { ...this.state.values, [field]: value };
      // Errors first appear on submit. From then on they follow each edit, until all are fixed.
      const hasErrors = Object.keys(this.state.errors).length > 0;
      emit({ status: 'editing', values, errors: hasErrors ? validate(values) : {} });
    });

    this.on(
      'submitted',
      async (_, { emit, emitAction }) => {
        const { status, values } = this.state;
        if (status === 'saved') return;
        const errors = validate(values);
        if (Object.keys(errors).length > 0) return emit({ status: 'editing', values, errors });

        emit({ status: 'saving', values, errors });
        try {
          const trimmed = { name: values.name.trim(), email: values.email.trim() };
          await repository.save(trimmed);
          emit({ status: 'saved', values, errors });
          emitAction({ type: 'saved', values: trimmed });
        } catch (error) {
          this.addError(error);
          emit({ status: 'failed', values, errors });
        }
      },
      // A double click saves once.
      { transformer: droppable() },
    );
  }
}
