import { viewContract } from '@de-comp/runtime/react';
import { FeedBloc } from './feed-bloc';

export * from './feed-bloc';
export { FeedWidget } from './feed-widget';
export const feedContract = viewContract({ feed: FeedBloc });
