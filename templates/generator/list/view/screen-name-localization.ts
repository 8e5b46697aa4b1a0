import type { PlaceholderNameLocalization } from '@components/placeholder-name';

export const screenNameLocalization: PlaceholderNameLocalization = {
  title: 'Screen name',
  loading: 'Loading…',
  failed: 'That could not be loaded.',
  retry: 'Try again',
};
