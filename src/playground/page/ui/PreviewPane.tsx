import { useBlocState } from '@de-comp/runtime/react';
import { useCallback, type ReactNode } from 'react';
import type { Session } from '../session.ts';
import { Button } from './Button.tsx';
import type { PanelName } from './Panel.tsx';
import { ProblemCard } from './ProblemCard.tsx';

interface PreviewPaneProps {
  session: Session;
  panel: PanelName | undefined;
  onPanel(panel: PanelName | undefined): void;
}

function ConsoleCount({ session }: { session: Session }): ReactNode {
  const { count, isAlarming } = useBlocState(session.console, ({ lines, dropped }) => ({
    count: lines.length + dropped,
    isAlarming: dropped > 0 || lines.some(({ level }) => level === 'error'),
  }));
  if (count === 0) return null;
  return (
    <span className={isAlarming ? 'pg-count pg-alarming' : 'pg-count'}>
      {count > 99 ? '99+' : count}
    </span>
  );
}

export function PreviewPane({ session, panel, onPanel }: PreviewPaneProps): ReactNode {
  const { preview, storage } = session;
  const attach = useCallback((element: HTMLElement | null) => preview.attach(element), [preview]);
  const hasData = useBlocState(storage);
  const toggleOf = (name: PanelName): { 'aria-expanded': boolean; onClick(): void } => ({
    'aria-expanded': panel === name,
    onClick: () => onPanel(panel === name ? undefined : name),
  });
  return (
    <div className="pg-preview">
      <div className="pg-strip">
        <span className="pg-status">Preview</span>
        <Button icon="restart" label="Restart" onClick={() => preview.restart()} />
        {hasData && (
          <Button
            icon="trash"
            label="Clear the preview’s stored data"
            onClick={() => session.clearStoredData()}
          />
        )}
        <span className="pg-spacer" />
        <Button icon="console" label="Console" labelled="always" {...toggleOf('console')}>
          <ConsoleCount session={session} />
        </Button>
        <Button icon="inspector" label="Inspector" labelled="always" {...toggleOf('inspector')} />
      </div>
      <div className="pg-screen">
        <div className="pg-frame" ref={attach} />
        <ProblemCard session={session} />
      </div>
    </div>
  );
}
