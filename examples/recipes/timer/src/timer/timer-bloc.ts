import { Bloc, restartable, type LocalizationInput } from '@de-comp/runtime';
import { map, takeWhile } from 'rxjs';
import type { TimerLocalization, TimerRepository, TimerState } from './contracts';

export type TimerEvent =
  | { type: 'initialize'; durationMs: number }
  | { type: 'started' }
  | { type: 'paused' }
  | { type: 'reset' };

export type TimerAction = { type: 'finished' };

function ready(durationMs: number): TimerState {
  return { status: 'ready', durationMs, remainingMs: durationMs };
}

export class TimerBloc extends Bloc<
  TimerEvent,
  TimerState,
  TimerAction,
  TimerLocalization
> {
  constructor(
    repository: TimerRepository,
    localization: LocalizationInput<TimerLocalization>,
  ) {
    super(ready(0), { localization });

    // #region handler
    // One queue for all four: any event cancels the countdown before it.
    this.on(
      ['initialize', 'started', 'paused', 'reset'],
      async (event, { emit, emitAction, forEach, signal }) => {
        const { status, durationMs, remainingMs } = this.state;
        if (event.type === 'initialize') return emit(ready(event.durationMs));
        if (event.type === 'reset') return emit(ready(durationMs));
        if (event.type === 'paused') {
          if (status === 'running') emit({ ...this.state, status: 'paused' });
          return;
        }

        const from = status === 'finished' ? durationMs : remainingMs;
        emit({ status: 'running', durationMs, remainingMs: from });
        await forEach(
          repository.elapsed().pipe(
            map((elapsed) => from - elapsed),
            takeWhile((left) => left > 0),
          ),
          (left) => ({ ...this.state, remainingMs: left }),
        );
        if (signal.aborted) return;

        emit({ status: 'finished', durationMs, remainingMs: 0 });
        emitAction({ type: 'finished' });
      },
      { transformer: restartable() },
    );
    // #endregion
  }
}
