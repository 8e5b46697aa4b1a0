import { useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { isTestFile } from '../../../shared/example.ts';
import type { PanelName } from '../config.ts';
import type { Session } from '../session.ts';
import { Button } from '../ui/Button.tsx';

interface PreviewControlsProps {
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

/** A small playground has no Tests button until a test has a tab or is edited. */
function useOffersTests({ config, files, tabs }: Session): boolean {
  const hasTests = useBlocState(files, (state) => state.paths.some(isTestFile));
  const editedTest = useBlocState(files, ({ edited }) => edited.some(isTestFile));
  const showsTest = useBlocState(tabs, (state) => state.tabs.some(isTestFile));
  const isLarge = config.tree && hasTests;
  return config.fill || config.panel === 'tests' || isLarge || editedTest || showsTest;
}

/** The strip above the preview. */
export function PreviewControls({ session, panel, onPanel }: PreviewControlsProps): ReactNode {
  const hasData = useBlocState(session.storage);
  const offersTests = useOffersTests(session) || panel === 'tests';
  const hasScreens = useBlocState(session.files, (state) => state.hasViewTest);
  const toggleOf = (name: PanelName): { 'aria-expanded': boolean; onClick(): void } => ({
    'aria-expanded': panel === name,
    onClick: () => onPanel(panel === name ? undefined : name),
  });
  return (
    <div className="pg-strip">
      <span className="pg-status">
        <span>Preview</span>
      </span>
      <Button icon="restart" label="Restart" onClick={() => session.preview.restart()} />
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
      {offersTests && (
        <Button icon="tests" label="Tests" labelled="always" {...toggleOf('tests')} />
      )}
      {(hasScreens || panel === 'screens') && (
        <Button icon="screens" label="Screens" labelled="always" {...toggleOf('screens')} />
      )}
    </div>
  );
}
