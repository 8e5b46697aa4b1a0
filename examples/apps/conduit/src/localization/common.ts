import type { CommonLocalization } from '@shared/conduit';

const dates = new Intl.DateTimeFormat('en', { dateStyle: 'long' });

const failures = {
  unreachable: 'Unable to connect to the server. Please try again.',
  signedOut: 'You are no longer signed in.',
  notFound: 'This could not be found. It may have been deleted.',
  refused: 'The server refused this.',
  draftNotStored:
    'This browser’s storage is full, so your text will be lost if you leave.',
};

export const common: CommonLocalization = {
  loading: 'Loading…',
  retry: 'Try again',
  date: (iso) => dates.format(new Date(iso)),
  failure: (failure) =>
    failure.type === 'refused' && failure.messages.length > 0
      ? failure.messages
      : [failures[failure.type]],
};

export const follow = (isOn: boolean, username: string): string =>
  `${isOn ? 'Unfollow' : 'Follow'} ${username}`;
