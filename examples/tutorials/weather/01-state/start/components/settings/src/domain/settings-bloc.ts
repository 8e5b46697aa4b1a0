import { Bloc } from '@de-comp/runtime';
import type { SettingsEvent } from './settings-event';
import type { SettingsState } from './settings-state';

export class SettingsBloc extends Bloc<SettingsEvent, SettingsState> {
  constructor() {
    // The first state.
    super({ unit: 'celsius' });
  }
}
