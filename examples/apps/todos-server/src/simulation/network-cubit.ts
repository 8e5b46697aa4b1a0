import { Cubit } from '@de-comp/runtime';

export const conditions = ['fast', 'slow', 'lossy', 'offline'] as const;

export type Condition = (typeof conditions)[number];

export interface LoggedRequest {
  readonly id: number;
  readonly name: string;
  /** Absent while the request is on its way. */
  readonly outcome?: string;
}

interface NetworkState {
  readonly condition: Condition;
  readonly log: readonly LoggedRequest[];
}

const LOG_LENGTH = 3;

/** How the simulated network behaves, and the latest requests that crossed it. */
export class NetworkCubit extends Cubit<NetworkState> {
  private lastId = 0;

  constructor() {
    super({ condition: 'fast', log: [] });
  }

  select(condition: Condition): void {
    this.emit({ ...this.state, condition });
  }

  /** Logs a request, and returns the function that logs its outcome. */
  logRequest(name: string): (outcome: string) => void {
    const id = ++this.lastId;
    this.emit({
      ...this.state,
      log: [...this.state.log, { id, name }].slice(-LOG_LENGTH),
    });
    return (outcome) => {
      const log = this.state.log.map((each) =>
        each.id === id ? { ...each, outcome } : each,
      );
      this.emit({ ...this.state, log });
    };
  }
}
