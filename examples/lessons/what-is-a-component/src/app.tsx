import { BlocProvider } from '@de-comp/runtime/react';
import { useState, type ReactNode } from 'react';
import { SeatsBloc } from './seats-bloc';
import { SeatsWidget } from './seats-widget';
import './x-ray.css';

const madeUpTrain = { seatsLeft: async () => 4 };

function Screen(): ReactNode {
  const [xRay, setXRay] = useState(true);
  const [mounts, setMounts] = useState(0);

  return (
    <div className={xRay ? 'stack x-ray' : 'stack'}>
      <div className="row spread">
        <label className="row">
          <input type="checkbox" checked={xRay} onChange={() => setXRay(!xRay)} />
          X-ray
        </label>
        <button onClick={() => setMounts(mounts + 1)}>Remount the Widget</button>
      </div>
      <SeatsWidget key={mounts} />
    </div>
  );
}

export function App(): ReactNode {
  return (
    <BlocProvider
      of={SeatsBloc}
      create={() => new SeatsBloc(madeUpTrain)}
      initialize={{}}
    >
      <Screen />
    </BlocProvider>
  );
}
