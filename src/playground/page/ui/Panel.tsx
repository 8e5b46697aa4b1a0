import { useEffect, useState, type ReactNode, type Ref } from 'react';
import type { PanelName } from '../config.ts';
import type { Session } from '../session.ts';
import { TestsPanel } from '../tests/TestsPanel.tsx';
import { Console } from './Console.tsx';

const loadInspector = (): Promise<typeof import('../inspector/Inspector.tsx')> =>
  import('../inspector/Inspector.tsx');
const loadParts = (): Promise<typeof import('../parts/PartsPanel.tsx')> =>
  import('../parts/PartsPanel.tsx');
const loadScreens = (): Promise<typeof import('../screens/ScreensPanel.tsx')> =>
  import('../screens/ScreensPanel.tsx');

interface LazyProps<Module> {
  /** What the message calls it, if it cannot be downloaded. */
  name: string;
  load(): Promise<Module>;
  children(module: Module): ReactNode;
}

function Lazy<Module extends object>({ name, load, children }: LazyProps<Module>): ReactNode {
  const [loaded, setLoaded] = useState<Module | 'failed'>();
  useEffect(() => {
    if (!loaded) load().then(setLoaded, () => setLoaded('failed'));
  }, [load, loaded]);

  if (loaded !== 'failed') return loaded && children(loaded);
  return (
    <div className="pg-placeholder" role="alert">
      <p>{name} could not be downloaded.</p>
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
      {name === 'inspector' && (
        <Lazy name="The inspector" load={loadInspector}>
          {(module) => <module.default feed={session.inspector} />}
        </Lazy>
      )}
      {name === 'parts' && (
        <Lazy name="Show parts" load={loadParts}>
          {(module) => <module.default session={session} />}
        </Lazy>
      )}
      {name === 'screens' && (
        <Lazy name="The Screens panel" load={loadScreens}>
          {(module) => <module.default session={session} />}
        </Lazy>
      )}
      {name === 'tests' && <TestsPanel session={session} />}
    </div>
  );
}
