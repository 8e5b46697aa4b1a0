import type { Unit } from '../domain/settings-state';

export interface SettingsLocalization {
  unitLabel: string;
  unitSymbol(unit: Unit): string;
  unitName(unit: Unit): string;
}
