import { useState, type ReactNode } from 'react';
import { Experiment } from './experiment';
import { Timeline } from './timeline';

export function App(): ReactNode {
  const [experiment, setExperiment] = useState(() => new Experiment());

  function startAgain(count: number, gap = 0): void {
    experiment.close();
    const next = new Experiment();
    next.fireSeries(count, gap);
    setExperiment(next);
  }

  return (
    <>
      <div className="row">
        <button className="primary" onClick={() => experiment.fire()}>
          Fire
        </button>
        <button onClick={() => startAgain(4, 280)}>Burst</button>
        <button onClick={() => startAgain(6, 400)}>Steady</button>
        <button onClick={() => startAgain(0)}>Clear</button>
      </div>
      <Timeline experiment={experiment} />
    </>
  );
}
