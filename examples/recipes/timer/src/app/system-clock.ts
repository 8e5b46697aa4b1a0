import { defer, interval, map } from 'rxjs';
import type { TimerRepository } from '../timer/contracts';

// #region clock
export const systemClock: TimerRepository = {
  elapsed: () =>
    defer(() => {
      const start = performance.now();
      return interval(100).pipe(map(() => performance.now() - start));
    }),
};
// #endregion
