import type { PollRepository } from '@components/poll';
import { SamplePollRepository } from './sample-poll';

// Made-up data, kept in memory. Replace it with your own source.
const sample = new SamplePollRepository();

export const pollRepository: PollRepository = {
  poll: () => sample.poll(),
  vote: (choiceId) => sample.vote(choiceId),
};
