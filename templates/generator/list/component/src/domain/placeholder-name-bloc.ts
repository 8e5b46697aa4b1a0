import { Bloc, restartable, type LocalizationInput } from '@de-comp/runtime';
import type { PlaceholderNameRepository } from '../data/placeholder-name-repository';
import type { PlaceholderNameLocalization } from '../localization/placeholder-name-localization';
import type { PlaceholderNameAction } from './placeholder-name-action';
import type { PlaceholderNameEvent } from './placeholder-name-event';
import type { PlaceholderNameState } from './placeholder-name-state';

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
    super({ status: 'loading' }, { localization });

    this.on(
      'initialize',
      async (_, { emit, forEach }) => {
        emit({ status: 'loading' });
        try {
          await forEach(repository.items(), (items) => ({ status: 'ready', items }));
        } catch (error) {
          this.addError(error);
          emit({ status: 'failed' });
        }
      },
      { transformer: restartable() },
    );

    this.on('itemPressed', ({ id }, { emitAction }) => emitAction({ type: 'itemChosen', id }));
  }
}
