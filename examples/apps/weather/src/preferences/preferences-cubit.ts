import { Cubit } from '@de-comp/runtime';
import { defaultPreferences, type Preferences } from './preferences';

type Save = (changes: Partial<Preferences>, before: Preferences) => void;

/** What the user has chosen in this tab. Only the app uses it, and no component does. */
export class PreferencesCubit extends Cubit<Preferences> {
  readonly #save: Save | undefined;

  constructor(initial = defaultPreferences, save?: Save) {
    super(initial);
    this.#save = save;
  }

  change(changes: Partial<Preferences>): void {
    this.#save?.(changes, this.state);
    this.emit({ ...this.state, ...changes });
  }
}
