import type { PollRepository } from '@components/poll';
import { map } from 'rxjs';

export type Variant = 'control' | 'reversed';

// #region variants
export function withVariant(
  repository: PollRepository,
  variant: Variant,
): PollRepository {
  if (variant === 'control') return repository;
  return {
    poll: () =>
      repository
        .poll()
        .pipe(map((poll) => ({ ...poll, choices: [...poll.choices].reverse() }))),
    vote: (choiceId) => repository.vote(choiceId),
  };
}
// #endregion
