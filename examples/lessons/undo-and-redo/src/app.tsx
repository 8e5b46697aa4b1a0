import { webStorage } from '@de-comp/runtime/persistence';
import { BlocProvider } from '@de-comp/runtime/react';
import { useState, type ReactNode } from 'react';
import { PadCubit } from './pad-cubit';
import { HistoryButtons, PadWidget } from './pad-widget';

export function App(): ReactNode {
  const [starts, setStarts] = useState(0);
  return (
    <>
      <BlocProvider
        key={starts}
        of={PadCubit}
        create={() => new PadCubit(webStorage())}
      >
        <HistoryButtons />
        <PadWidget />
      </BlocProvider>
      <div className="row spread">
        <p className="muted">Drag to paint or erase.</p>
        <button onClick={() => setStarts(starts + 1)}>Reopen</button>
      </div>
    </>
  );
}
