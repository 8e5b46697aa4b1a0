import type { PollLocalization } from '@components/poll';

const percent = new Intl.NumberFormat('en', { style: 'percent' });

export const pollLocalization: PollLocalization = {
  loading: 'Loading the poll…',
  loadFailed: 'The poll could not be loaded.',
  retry: 'Try again',
  voteFailed: 'Your vote was not counted. Please try again.',
  votes: (count) => (count === 1 ? '1 vote' : `${count} votes`),
  share: (fraction) => percent.format(fraction),
};
