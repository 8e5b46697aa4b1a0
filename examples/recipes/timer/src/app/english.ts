import type { TimerLocalization } from '../timer/contracts';

export const english: TimerLocalization = {
  timeLeft: 'Time left',
  time: (seconds) =>
    `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`,
  start: 'Start',
  pause: 'Pause',
  reset: 'Reset',
  status: {
    ready: 'Ready',
    running: 'Running',
    paused: 'Paused',
    finished: 'Time is up',
  },
};
