import type { CityPickerLocalization } from '@components/city-picker';

export const cityPickerLocalization: CityPickerLocalization = {
  label: 'Search for a city',
  searching: 'Searching…',
  found: (count) => ['No city found', '1 city found'][count] ?? `${count} cities found`,
  failure: (type) =>
    type === 'offline'
      ? 'Could not search. Check your connection.'
      : 'Could not search. Try again later.',
};
