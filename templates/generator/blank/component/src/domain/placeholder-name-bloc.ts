import { Bloc, type LocalizationInput } from '@de-comp/runtime';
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
  constructor(localization: LocalizationInput<PlaceholderNameLocalization>) {
    super({ status: 'initial' }, { localization });

    this.on('initialize', (_, { emit }) => emit({ status: 'ready' }));
  }
}
