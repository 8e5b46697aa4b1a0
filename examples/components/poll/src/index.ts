export type { Choice, Poll, PollRepository } from './data/poll-repository';
export type { PollAction } from './domain/poll-action';
export { PollBloc } from './domain/poll-bloc';
export type { PollEvent } from './domain/poll-event';
export type { PollState } from './domain/poll-state';
export type { PollLocalization } from './localization/poll-localization';
export { pollContract } from './ui/poll-contract';
export { PollWidget } from './ui/poll-widget';
