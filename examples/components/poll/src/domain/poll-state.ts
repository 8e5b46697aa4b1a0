import type { Poll } from '../data/poll-repository';

export type PollState =
  | { status: 'loading' }
  | { status: 'failed' }
  | { status: 'ready'; poll: Poll; voteFailed: boolean };
