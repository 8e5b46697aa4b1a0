import type { SettingsLocalization } from '@components/settings';

export const settingsLocalization: SettingsLocalization = {
  unitLabel: 'Temperature unit',
  unitSymbol: (unit) => ({ celsius: '°C', fahrenheit: '°F' })[unit],
  unitName: (unit) => ({ celsius: 'Celsius', fahrenheit: 'Fahrenheit' })[unit],
};
