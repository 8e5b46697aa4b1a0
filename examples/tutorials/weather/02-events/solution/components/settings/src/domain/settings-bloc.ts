import { Bloc } from '@de-comp/runtime';
import type { SettingsEvent } from './settings-event';
import type { SettingsState } from './settings-state';

export class SettingsBloc extends Bloc<SettingsEvent, SettingsState> {
  constructor() {
    super({ unit: 'celsius' });

    this.on('initialize', ({ unit }, { emit }) => emit({ unit }));

    this.on('unitChosen', ({ unit }, { emit }) => {
      emit({ unit });
    });
  }
}
