import { Bloc, type LocalizationInput } from '@de-comp/runtime';
import type { SettingsLocalization } from '../localization/settings-localization';
import type { SettingsEvent } from './settings-event';
import type { SettingsState } from './settings-state';

export class SettingsBloc extends Bloc<
  SettingsEvent,
  SettingsState,
  never, // No Actions yet. They come in a later step.
  SettingsLocalization
> {
  constructor(localization: LocalizationInput<SettingsLocalization>) {
    super({ unit: 'celsius' }, { localization });

    this.on('initialize', ({ unit }, { emit }) => emit({ unit }));

    this.on('unitChosen', ({ unit }, { emit }) => {
      emit({ unit });
    });
  }
}
