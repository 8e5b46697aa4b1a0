import { useState, type ReactNode } from 'react';
import './app.css';
import { ReduxPanel } from './redux-panel';
import { ToolsView } from './tools-view';

export function App({
  onServerDown,
}: {
  onServerDown: (isDown: boolean) => void;
}): ReactNode {
  const [isMounted, setMounted] = useState(true);
  return (
    <>
      {isMounted ? (
        <ToolsView />
      ) : (
        <p className="unmounted muted">The bloc is closed.</p>
      )}
      <ReduxPanel />
      <p className="row spread muted">
        <label className="row">
          <input
            type="checkbox"
            checked={isMounted}
            onChange={(event) => setMounted(event.target.checked)}
          />
          Mounted
        </label>
        <label className="row">
          <input
            type="checkbox"
            onChange={(event) => onServerDown(event.target.checked)}
          />
          Server down
        </label>
      </p>
    </>
  );
}
