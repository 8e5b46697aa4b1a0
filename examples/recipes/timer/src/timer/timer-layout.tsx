import type { ReactNode } from 'react';
import type { TimerLocalization, TimerState } from './contracts';
import './timer.css';

interface Props extends TimerState {
  text: TimerLocalization;
  onToggle: () => void;
  onReset: () => void;
}

export function TimerLayout({
  status,
  durationMs,
  remainingMs,
  text,
  onToggle,
  onReset,
}: Props): ReactNode {
  const spent = durationMs > 0 ? 1 - remainingMs / durationMs : 0;
  return (
    <section className="card timer">
      <div className="timer-dial">
        <svg viewBox="0 0 100 100" aria-hidden>
          <circle cx="50" cy="50" r="46" />
          <circle
            className="timer-left"
            cx="50"
            cy="50"
            r="46"
            pathLength={1}
            strokeDashoffset={spent}
          />
        </svg>
        <div>
          {/* Screen readers do not announce a timer's changes, only the status below. */}
          <p className="big" role="timer" aria-label={text.timeLeft}>
            {text.time(Math.ceil(remainingMs / 1000))}
          </p>
          <p className="muted" role="status">
            {text.status[status]}
          </p>
        </div>
      </div>
      <div className="row">
        {/* `detail` counts clicks. The second of a double click would undo the first. */}
        <button
          className="primary grow"
          onClick={({ detail }) => detail < 2 && onToggle()}
        >
          {status === 'running' ? text.pause : text.start}
        </button>
        <button className="grow" onClick={onReset}>
          {text.reset}
        </button>
      </div>
    </section>
  );
}
