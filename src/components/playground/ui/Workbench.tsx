import { useState, type ReactNode } from 'react';
import type { Session } from '../session.ts';
import { CodePane } from './CodePane.tsx';
import { Panel, type PanelName } from './Panel.tsx';
import { PreviewPane } from './PreviewPane.tsx';
import { Toolbar } from './Toolbar.tsx';

export function Workbench({ session }: { session: Session }): ReactNode {
  const [panel, setPanel] = useState<PanelName | undefined>(
    session.config.inspector ? 'inspector' : undefined,
  );
  return (
    <div className={panel ? 'pg pg-with-panel' : 'pg'}>
      <Toolbar session={session} />
      <CodePane session={session} />
      <PreviewPane session={session} panel={panel} onPanel={setPanel} />
      {panel && <Panel session={session} name={panel} />}
    </div>
  );
}
