import { useLayoutEffect, useRef, useState, type CSSProperties, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { PanelName } from '../config.ts';
import { EditorTools } from '../editor/tools/editor-tools.ts';
import { PreviewControls } from '../preview/PreviewControls.tsx';
import type { Session } from '../session.ts';
import { Button } from './Button.tsx';
import { CodePane } from './CodePane.tsx';
import { Panel } from './Panel.tsx';
import { ProblemCard } from './ProblemCard.tsx';
import { Splitter } from './Splitter.tsx';
import { Toolbar } from './Toolbar.tsx';

/** Tells React to leave an element's children alone: the preview puts its iframe there. */
const unmanaged = { dangerouslySetInnerHTML: { __html: '' }, suppressHydrationWarning: true };

export function Workbench({ session }: { session: Session }): ReactNode {
  const [panel, setPanel] = useState(session.config.panel);
  const [previewPercent, setPreviewPercent] = useState<number>();
  const panelElement = useRef<HTMLDivElement>(null);
  const choosePanel = (name: PanelName | undefined): void => {
    flushSync(() => setPanel(name));
    // On a phone it opens below the preview, out of sight.
    panelElement.current?.scrollIntoView({ block: 'nearest' });
  };
  const [tools] = useState(() => new EditorTools(session, choosePanel));

  // The first render is only what `mount` hydrates. The second follows before the browser paints.
  const [frameHolder, setFrameHolder] = useState<HTMLElement | null>(null);
  useLayoutEffect(() => {
    if (frameHolder) session.preview.attach(frameHolder);
  }, [session, frameHolder]);
  const isHydrated = frameHolder !== null;

  const style = previewPercent
    ? { '--pg-preview-width': `max(${previewPercent}%, 19rem)` }
    : undefined;
  return (
    <div className={panel ? 'pg pg-with-panel' : 'pg'} style={style as CSSProperties}>
      {isHydrated && (
        <>
          <Toolbar tools={tools}>
            <Button
              icon="parts"
              label="Show parts"
              labelled="with-room"
              aria-expanded={panel === 'parts'}
              onClick={() => choosePanel(panel === 'parts' ? undefined : 'parts')}
            />
          </Toolbar>
          <CodePane tools={tools} />
          <Splitter percent={previewPercent} onChange={setPreviewPercent} />
        </>
      )}
      <div className="pg-preview">
        {isHydrated && <PreviewControls session={session} panel={panel} onPanel={choosePanel} />}
        <div className="pg-screen">
          <div className="pg-frame" ref={setFrameHolder} {...unmanaged} />
          {isHydrated && <ProblemCard session={session} />}
        </div>
      </div>
      {isHydrated && panel && <Panel ref={panelElement} session={session} name={panel} />}
    </div>
  );
}
