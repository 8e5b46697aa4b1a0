import type { PlaceholderNameLocalization } from '@components/placeholder-name';

export const screenNameLocalization: PlaceholderNameLocalization = {
  title: 'Screen name',
};
