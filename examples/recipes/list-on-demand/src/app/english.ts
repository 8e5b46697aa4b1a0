import type { TrailsLocalization } from '../trails/contracts';

export const english: TrailsLocalization = {
  title: 'Trails nearby',
  load: 'Find trails',
  retry: 'Try again',
  idle: 'Nothing is loaded until you ask.',
  loading: 'Looking for trails…',
  found: (count) => `${count || 'No'} ${count === 1 ? 'trail' : 'trails'} found.`,
  distance: (kilometres) => `${kilometres} km`,
  failure: ({ type }) =>
    ({
      offline: 'You seem to be offline. Check your connection.',
      unexpected: 'The trails could not be loaded.',
    })[type],
};
