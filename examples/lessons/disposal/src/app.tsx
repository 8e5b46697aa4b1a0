import { useBlocState } from '@de-comp/runtime/react';
import { Activity, useMemo, useState, type ReactNode } from 'react';
import { PulseView } from './pulse-view';
import { Sensor } from './sensor';

export function App(): ReactNode {
  const sensor = useMemo(() => new Sensor(), []);
  const [mode, setMode] = useState('Shown');
  const open = useBlocState(sensor);

  return (
    <>
      <div className="row">
        {['Shown', 'Hidden', 'Unmounted'].map((name) => (
          <button key={name} aria-pressed={name === mode} onClick={() => setMode(name)}>
            {name}
          </button>
        ))}
      </div>
      <p
        role="status"
        className={mode === 'Unmounted' && open > 0 ? 'error' : 'notice'}
      >
        Open subscriptions to the made-up sensor: <strong>{open}</strong>
      </p>
      {mode !== 'Unmounted' && (
        <Activity mode={mode === 'Hidden' ? 'hidden' : 'visible'}>
          <PulseView repository={sensor} />
        </Activity>
      )}
    </>
  );
}
