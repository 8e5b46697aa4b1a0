import { Cubit } from '@de-comp/runtime';

export const themes = ['system', 'light', 'dark'] as const;

export type Theme = (typeof themes)[number];

export class ThemeCubit extends Cubit<Theme> {
  constructor() {
    super('system');
  }

  select(theme: Theme): void {
    this.emit(theme);
  }
}
