import type { CheckReport, Problem } from '../../protocol/messages.ts';

/** The runs of an exercise's checks that the frame has not answered yet. */
export class PendingChecks {
  readonly #resolvers = new Map<number, (report: CheckReport) => void>();

  get isEmpty(): boolean {
    return this.#resolvers.size === 0;
  }

  waitFor(id: number): Promise<CheckReport> {
    return new Promise((resolve) => this.#resolvers.set(id, resolve));
  }

  resolve(id: number, report: CheckReport): void {
    this.#resolvers.get(id)?.(report);
    this.#resolvers.delete(id);
  }

  failAll(problem: Problem): void {
    for (const id of this.#resolvers.keys()) this.resolve(id, { results: [], problem });
  }
}
