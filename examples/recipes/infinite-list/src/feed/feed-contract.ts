import { viewContract } from '@de-comp/runtime/react';
import { FeedBloc } from './feed-bloc';

export const feedContract = viewContract({ feed: FeedBloc });
