import { useBlocState } from '@de-comp/runtime/react';
import { useEffect, type ReactNode } from 'react';
import type { Experiment } from './experiment';
import type { JobBloc } from './job-bloc';
import './timeline.css';

function Finished({ bloc }: { bloc: JobBloc }): ReactNode {
  const ids = useBlocState(bloc);
  return (
    <span className="muted">{ids.length > 0 && `finished ${ids.join(', ')}`}</span>
  );
}

export function Timeline({ experiment }: { experiment: Experiment }): ReactNode {
  const { recorder, lanes } = experiment;
  const { now, events, runs } = useBlocState(recorder);
  const percent = (ms: number): string => `${(100 * ms) / Math.max(now, 4200)}%`;

  useEffect(() => {
    const frames = setInterval(() => recorder.tick(), 30);
    return () => clearInterval(frames);
  }, [recorder]);

  return (
    <div className="card timeline">
      <div className="timeline-events" aria-hidden>
        {events.length === 0 && <span className="muted">Press Burst to begin.</span>}
        {events.map((at, index) => (
          <b key={index} style={{ left: percent(at) }}>
            {index + 1}
          </b>
        ))}
      </div>
      {lanes.map(({ name, bloc }) => (
        <div key={name}>
          <div className="row spread">
            <code>{name}</code>
            <Finished bloc={bloc} />
          </div>
          <div className="timeline-track" aria-hidden>
            {events.map((at, index) => (
              <i key={index} style={{ left: percent(at) }} />
            ))}
            {runs
              .filter((run) => run.lane === name)
              .map(({ id, row, start, end = now, outcome }) => (
                <b
                  key={id}
                  data-outcome={outcome}
                  style={{
                    gridRow: row + 1,
                    left: percent(start),
                    width: percent(end - start),
                  }}
                >
                  {id}
                </b>
              ))}
          </div>
        </div>
      ))}
      <p className="row timeline-key">
        {['running', 'finished', 'cancelled'].map((outcome) => (
          <b key={outcome} data-outcome={outcome}>
            {outcome}
          </b>
        ))}
      </p>
    </div>
  );
}
