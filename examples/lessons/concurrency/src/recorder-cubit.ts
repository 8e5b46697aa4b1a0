import { Cubit } from '@de-comp/runtime';
import type { Work } from './job-bloc';
import { workTime } from './lanes';

export interface Run {
  lane: string;
  id: number;
  /** Runs that overlap are drawn on different rows. */
  row: number;
  start: number;
  end?: number;
  outcome: 'running' | 'finished' | 'cancelled';
}

/** Times are milliseconds since the first event. */
export type Recording = { now: number; events: number[]; runs: Run[] };

/** Records when events are fired and when handlers start and stop, for the timeline. */
export class RecorderCubit extends Cubit<Recording> {
  private origin?: number;

  constructor() {
    super({ now: 0, events: [], runs: [] });
  }

  /** Returns the new event's number. */
  noteEvent(): number {
    this.update({ events: [...this.state.events, this.clock()] });
    return this.state.events.length;
  }

  tick(): void {
    if (this.state.runs.some((run) => run.outcome === 'running')) this.update({});
  }

  workFor(lane: string): Work {
    return (id, signal) =>
      new Promise((resolve) => {
        const row = this.freeRow(lane);
        const run: Run = { lane, id, row, start: this.clock(), outcome: 'running' };
        const stop = (outcome: Run['outcome']): void => {
          clearTimeout(timer);
          const stopped = { ...run, outcome, end: this.clock() };
          this.update({
            runs: this.state.runs.map((it) => (it === run ? stopped : it)),
          });
          resolve();
        };
        const timer = setTimeout(() => stop('finished'), workTime);
        signal.addEventListener('abort', () => stop('cancelled'));
        this.update({ runs: [...this.state.runs, run] });
      });
  }

  private freeRow(lane: string): number {
    const busy = this.state.runs.filter(
      (run) => run.lane === lane && run.outcome === 'running',
    );
    let row = 0;
    while (busy.some((run) => run.row === row)) row++;
    return row;
  }

  private clock(): number {
    this.origin ??= Date.now();
    return Date.now() - this.origin;
  }

  private update(change: Partial<Recording>): void {
    this.emit({ ...this.state, ...change, now: this.clock() });
  }
}
