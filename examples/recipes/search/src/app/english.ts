import type { SearchLocalization } from '../search/contracts';

export const english: SearchLocalization = {
  label: 'Search the menu',
  retry: 'Try again',
  status: (status, shown, total) =>
    ({
      idle: 'Try “ca”, “pea” or “creme”.',
      searching: 'Searching…',
      ready:
        shown < total
          ? `The first ${shown} of ${total} dishes.`
          : `${total || 'No'} ${total === 1 ? 'dish' : 'dishes'} found.`,
      failed: 'The search did not go through.',
    })[status],
};
