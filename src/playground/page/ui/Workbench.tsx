import { useRef, useState, type CSSProperties, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { Session } from '../session.ts';
import { CodePane } from './CodePane.tsx';
import { Panel, type PanelName } from './Panel.tsx';
import { PreviewPane } from './PreviewPane.tsx';
import { Splitter } from './Splitter.tsx';
import { Toolbar } from './Toolbar.tsx';

export function Workbench({ session }: { session: Session }): ReactNode {
  const [panel, setPanel] = useState<PanelName | undefined>(
    session.config.inspector ? 'inspector' : undefined,
  );
  const [share, setShare] = useState<number>();
  const style = { '--pg-preview-width': share && `max(${share}%, 19rem)` } as CSSProperties;
  const panelElement = useRef<HTMLDivElement>(null);
  const choosePanel = (name: PanelName | undefined): void => {
    flushSync(() => setPanel(name));
    // On a phone it opens below the preview, out of sight.
    panelElement.current?.scrollIntoView({ block: 'nearest' });
  };
  return (
    <div className={panel ? 'pg pg-with-panel' : 'pg'} style={style}>
      <Toolbar session={session} />
      <CodePane session={session} />
      <Splitter share={share} onShare={setShare} />
      <PreviewPane session={session} panel={panel} onPanel={choosePanel} />
      {panel && <Panel ref={panelElement} session={session} name={panel} />}
    </div>
  );
}
