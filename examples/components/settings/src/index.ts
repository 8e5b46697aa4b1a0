export type { SettingsAction } from './domain/settings-action';
export { SettingsBloc } from './domain/settings-bloc';
export type { SettingsEvent } from './domain/settings-event';
export { units, type SettingsState, type Unit } from './domain/settings-state';
export type { SettingsLocalization } from './localization/settings-localization';
export { settingsContract } from './ui/settings-contract';
export { SettingsWidget } from './ui/settings-widget';
