import type { PlaceholderNameLocalization } from '@components/placeholder-name';

export const placeholderNameLocalization: PlaceholderNameLocalization = {
  title: 'Placeholder name',
  loading: 'Loading…',
  failed: 'That could not be loaded.',
  retry: 'Try again',
};
