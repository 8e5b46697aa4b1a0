import type { SettingsLocalization } from '../localization/settings-localization';

// Fixed in the component for now. Later the app will supply these.
export const english: SettingsLocalization = {
  unitLabel: 'Temperature unit',
  unitSymbol: (unit) => (unit === 'celsius' ? '°C' : '°F'),
  unitName: (unit) => (unit === 'celsius' ? 'Celsius' : 'Fahrenheit'),
};
