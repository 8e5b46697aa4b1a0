import type { PollRepository } from '@components/poll';
import { BehaviorSubject, delay, map } from 'rxjs';

const votes = { Ramen: 13, Tacos: 9, Falafel: 6 };

export function madeUpPoll(): PollRepository {
  const choice = new BehaviorSubject<string | undefined>(undefined);
  return {
    poll: () =>
      choice.pipe(
        delay(0),
        map((chosen) => ({
          question: 'What is for lunch on Friday?',
          choices: Object.entries(votes).map(([id, others]) => ({
            id,
            label: id,
            votes: others + Number(id === chosen),
          })),
          chosen,
        })),
      ),
    vote: async (choiceId) => choice.next(choiceId),
  };
}
