import {
  Bloc,
  restartable,
  sequential,
  type LocalizationInput,
} from '@de-comp/runtime';
import type { PollRepository } from '../data/poll-repository';
import type { PollLocalization } from '../localization/poll-localization';
import type { PollAction } from './poll-action';
import type { PollEvent } from './poll-event';
import type { PollState } from './poll-state';

export class PollBloc extends Bloc<PollEvent, PollState, PollAction, PollLocalization> {
  constructor(
    repository: PollRepository,
    localization: LocalizationInput<PollLocalization>,
  ) {
    super({ status: 'loading' }, { localization });

    this.on(
      'initialize',
      async (_, { emit, forEach }) => {
        emit({ status: 'loading' });
        try {
          await forEach(repository.poll(), (poll) => ({
            status: 'ready',
            poll,
            // Another person's vote must not clear this user's failure notice.
            voteFailed: this.state.status === 'ready' && this.state.voteFailed,
          }));
        } catch {
          emit({ status: 'failed' });
        }
      },
      { transformer: restartable() },
    );

    this.on(
      'choicePressed',
      async ({ choiceId }, { emit, emitAction }) => {
        const setVoteFailed = (voteFailed: boolean): void => {
          const { state } = this;
          if (state.status === 'ready' && state.voteFailed !== voteFailed) {
            emit({ ...state, voteFailed });
          }
        };
        setVoteFailed(false);
        try {
          await repository.vote(choiceId);
          emitAction({ type: 'voteCounted', choiceId });
        } catch {
          setVoteFailed(true);
        }
      },
      // One at a time, so that the last press is the vote that counts.
      { transformer: sequential() },
    );
  }
}
