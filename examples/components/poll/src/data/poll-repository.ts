import type { Observable } from 'rxjs';

export interface Choice {
  readonly id: string;
  readonly label: string;
  readonly votes: number;
}

export interface Poll {
  readonly question: string;
  readonly choices: readonly Choice[];
  /** The id of this person's choice, once they have voted. */
  readonly chosen?: string;
}

export interface PollRepository {
  /** The poll now, and again after each vote. */
  poll(): Observable<Poll>;
  /** Replaces this person's earlier vote, if any. Rejects when the vote was not counted. */
  vote(choiceId: string): Promise<void>;
}
