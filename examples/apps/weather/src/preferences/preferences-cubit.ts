import { Cubit } from '@de-comp/runtime';
import { defaultPreferences, type Preferences } from './preferences';

/** What the user has chosen. Only the app uses it, and no component does. */
export class PreferencesCubit extends Cubit<Preferences> {
  constructor() {
    super(defaultPreferences);
  }

  change(changes: Partial<Preferences>): void {
    this.emit({ ...this.state, ...changes });
  }
}
