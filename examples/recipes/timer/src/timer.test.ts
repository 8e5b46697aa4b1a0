import { Subject } from 'rxjs';
import { expect, test } from 'vitest';
import { english } from './app/english';
import { TimerBloc, type TimerAction } from './timer/timer-bloc';

function runningTimer() {
  const clock = new Subject<number>();
  const bloc = new TimerBloc({ elapsed: () => clock }, english);
  const actions: TimerAction[] = [];
  bloc.actions.subscribe((action) => actions.push(action));
  bloc.add({ type: 'initialize', durationMs: 3000 });
  bloc.add({ type: 'started' });
  return { clock, bloc, actions };
}

test('pauses without finishing, and resumes from where it stopped', async () => {
  const { clock, bloc, actions } = runningTimer();
  clock.next(1200);
  bloc.add({ type: 'paused' });
  await bloc.settled();
  expect(clock.observed).toBe(false);
  expect(actions).toEqual([]);

  bloc.add({ type: 'started' });
  clock.next(300);
  expect(bloc.state).toEqual({
    status: 'running',
    durationMs: 3000,
    remainingMs: 1500,
  });
});

test('one late tick finishes it at zero, once, even after a double start', async () => {
  const { clock, bloc, actions } = runningTimer();
  bloc.add({ type: 'started' });
  clock.next(60_000);
  await bloc.settled();
  expect(bloc.state).toMatchObject({ status: 'finished', remainingMs: 0 });
  expect(actions).toEqual([{ type: 'finished' }]);

  bloc.add({ type: 'started' });
  expect(bloc.state.remainingMs).toBe(3000);
  bloc.close();
  expect(clock.observed).toBe(false);
});
