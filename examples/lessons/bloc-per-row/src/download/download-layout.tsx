import type { MouseEventHandler, ReactNode } from 'react';
import type { DownloadState } from './download-bloc';
import './download.css';

interface Props extends DownloadState {
  onStart: () => void;
  onPause: () => void;
  onRemove: () => void;
}

/** Ignores the second click of a double click, which would pause, or remove the next row. */
function once(onPress: () => void): MouseEventHandler {
  return ({ detail }) => detail < 2 && onPress();
}

export function DownloadLayout({
  name,
  percent,
  isRunning,
  onStart,
  onPause,
  onRemove,
}: Props): ReactNode {
  const isDone = percent === 100;
  const label = isDone ? 'Saved' : isRunning ? 'Pause' : percent > 0 ? 'Resume' : 'Get';
  return (
    <div className="download" role="group" aria-label={name}>
      <div>
        <p className="row spread">
          <b>{name}</b> <span className="muted">{`${percent}%`}</span>
        </p>
        <div
          className="download-bar"
          role="progressbar"
          aria-label={name}
          aria-valuenow={percent}
        >
          <div style={{ width: `${percent}%` }} data-paused={!isRunning && !isDone} />
        </div>
      </div>
      <button disabled={isDone} onClick={once(isRunning ? onPause : onStart)}>
        {label}
      </button>
      <button className="download-remove" aria-label="Remove" onClick={once(onRemove)}>
        ×
      </button>
    </div>
  );
}
