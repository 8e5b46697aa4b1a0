import type { SearchLocalization } from '../search/contracts';

export const english: SearchLocalization = {
  label: 'Search the menu',
  retry: 'Try again',
  status: (status, count) =>
    ({
      idle: 'Try “ca”, “pea” or “creme”.',
      searching: 'Searching…',
      ready: `${count || 'No'} ${count === 1 ? 'dish' : 'dishes'} found.`,
      failed: 'The search did not go through.',
    })[status],
};
