import type { Poll, PollRepository } from '@components/poll';
import { BehaviorSubject, map, type Observable } from 'rxjs';

const madeUpChoices = [
  { id: 'ramen', label: 'Ramen', votes: 13 },
  { id: 'tacos', label: 'Tacos', votes: 7 },
  { id: 'falafel', label: 'Falafel', votes: 4 },
];

/** Keeps the vote in memory. A real app would talk to its server here. */
export class SamplePollRepository implements PollRepository {
  readonly #chosen = new BehaviorSubject<string | undefined>(undefined);
  #failing = false;

  setFailing(failing: boolean): void {
    this.#failing = failing;
  }

  poll(): Observable<Poll> {
    return this.#chosen.pipe(
      map((chosen) => ({
        question: 'What is for lunch on Friday?',
        choices: madeUpChoices.map((choice) =>
          choice.id === chosen ? { ...choice, votes: choice.votes + 1 } : choice,
        ),
        chosen,
      })),
    );
  }

  async vote(choiceId: string): Promise<void> {
    if (this.#failing) throw new Error('The demo is set to fail.');
    this.#chosen.next(choiceId);
  }
}
