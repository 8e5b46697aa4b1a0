import type { Unit } from './settings-state';

export type SettingsAction = { type: 'unitChanged'; unit: Unit };
