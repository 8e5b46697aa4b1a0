import { Cubit, type LocalizationInput } from '@de-comp/runtime';
import type { Theme, ThemeLocalization } from './contracts';

// #region cubit
export class ThemeCubit extends Cubit<Theme, never, ThemeLocalization> {
  constructor(localization: LocalizationInput<ThemeLocalization>) {
    super('automatic', { localization });
  }

  select(theme: Theme): void {
    this.emit(theme);
  }
}
// #endregion
