import type { PlaceholderNameRepository } from '@components/placeholder-name';

// This waits a moment and keeps nothing. Send the values to the app's own data source here.
export const screenNameRepository: PlaceholderNameRepository = {
  save: () => new Promise((resolve) => setTimeout(resolve, 300)),
};
