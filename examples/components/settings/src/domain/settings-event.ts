import type { Unit } from './settings-state';

export type SettingsEvent =
  { type: 'initialize'; unit: Unit } | { type: 'unitChosen'; unit: Unit };
