export const units = ['celsius', 'fahrenheit'] as const;

export type Unit = (typeof units)[number];

export interface SettingsState {
  unit: Unit;
}
