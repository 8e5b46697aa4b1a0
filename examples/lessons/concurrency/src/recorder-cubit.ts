import { Cubit } from '@de-comp/runtime';
import type { Work } from './job-bloc';
import { workTime } from './lanes';

export interface Run {
  lane: string;
  id: number;
  start: number;
  end?: number;
  outcome: 'running' | 'finished' | 'cancelled';
}

/** Times are milliseconds since the first event. */
export type Recording = { now: number; events: number[]; runs: Run[] };

/** Notes when events are fired and when work starts and stops. It only watches. */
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
        const run: Run = { lane, id, start: this.clock(), outcome: 'running' };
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

  private clock(): number {
    this.origin ??= Date.now();
    return Date.now() - this.origin;
  }

  private update(change: Partial<Recording>): void {
    this.emit({ ...this.state, ...change, now: this.clock() });
  }
}
