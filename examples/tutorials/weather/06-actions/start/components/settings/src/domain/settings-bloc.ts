import { Bloc, type LocalizationInput } from '@de-comp/runtime';
import type { SettingsLocalization } from '../localization/settings-localization';
import type { SettingsAction } from './settings-action';
import type { SettingsEvent } from './settings-event';
import type { SettingsState } from './settings-state';

export class SettingsBloc extends Bloc<
  SettingsEvent,
  SettingsState,
  SettingsAction,
  SettingsLocalization
> {
  constructor(localization: LocalizationInput<SettingsLocalization>) {
    super({ unit: 'celsius' }, { localization });

    this.on('initialize', ({ unit }, { emit }) => emit({ unit }));

    this.on('unitChosen', ({ unit }, { emit, emitAction }) => {
      emit({ unit });
      // TODO: tell the outside, if the unit is a new one.
    });
  }
}
