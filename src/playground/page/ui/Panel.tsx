import { useEffect, useState, type ReactNode, type Ref } from 'react';
import type { PanelName } from '../config.ts';
import type { Session } from '../session.ts';
import { TestsPanel } from '../tests/TestsPanel.tsx';
import { Console } from './Console.tsx';

type InspectorModule = typeof import('../inspector/Inspector.tsx');

function LazyInspector({ session }: { session: Session }): ReactNode {
  const [loaded, setLoaded] = useState<InspectorModule | 'failed'>();
  useEffect(() => {
    if (!loaded) import('../inspector/Inspector.tsx').then(setLoaded, () => setLoaded('failed'));
  }, [loaded]);

  if (loaded !== 'failed') return loaded && <loaded.default feed={session.inspector} />;
  return (
    <div className="pg-placeholder" role="alert">
      <p>The inspector could not be downloaded.</p>
      <button type="button" className="pg-button pg-primary" onClick={() => setLoaded(undefined)}>
        Retry
      </button>
    </div>
  );
}

interface PanelProps {
  session: Session;
  name: PanelName;
  ref: Ref<HTMLDivElement>;
}

export function Panel({ session, name, ref }: PanelProps): ReactNode {
  return (
    <div ref={ref} className="pg-panel" data-panel={name}>
      {name === 'console' && <Console session={session} />}
      {name === 'inspector' && <LazyInspector session={session} />}
      {name === 'tests' && <TestsPanel session={session} />}
    </div>
  );
}
