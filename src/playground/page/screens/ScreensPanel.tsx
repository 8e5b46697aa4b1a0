import { useBlocState } from '@de-comp/runtime/react';
import { Fragment, useEffect, useState, type ReactNode } from 'react';
import type { Session } from '../session.ts';
import { TestFile } from '../tests/TestFile.tsx';
import { Button } from '../ui/Button.tsx';
import { ExplorationView, screensOf } from './ExplorationView.tsx';
import { ScreenDetails } from './ScreenDetails.tsx';
import styles from './screens.css?inline';

/** By position, so that the choice stays while an edit changes the screen. */
interface Choice {
  path: string;
  exploration: number;
  screen: number;
}

/** Runs the `exploreView` tests for as long as it is shown, and shows the screens that they reach. */
export default function ScreensPanel({ session }: { session: Session }): ReactNode {
  const { tests } = session;
  useEffect(() => {
    tests.turnOn({ withScreens: true });
    return () => tests.turnOff();
  }, [tests]);

  const { status, outcomes } = useBlocState(tests);
  const [choice, setChoice] = useState<Choice>();
  const files = Object.entries(outcomes).sort(([a], [b]) => a.localeCompare(b));
  const gallery = choice && outcomes[choice.path]?.gallery;
  const exploration = gallery?.explorations[choice!.exploration];
  const chosen = exploration && screensOf(exploration)[choice!.screen];

  return (
    <div className="pg-tests pg-screens" data-screens={status}>
      <style>{styles}</style>
      <div className="pg-strip">
        <span className="pg-strip-title">Screens</span>
        <span className="pg-tests-running" role="status">
          {status === 'running' && 'Exploring…'}
          {status === 'stopped' && 'This code did not finish last time, so it was not run.'}
        </span>
        <span className="pg-spacer" />
        <Button icon="restart" label="Explore again" onClick={() => void tests.run()} />
      </div>
      <div className="pg-log" inert={chosen !== undefined}>
        {status === 'done' && files.length === 0 && (
          <p className="pg-empty">
            No test calls <code>exploreView</code> yet. Add one, and each screen that it reaches
            appears here.
          </p>
        )}
        {files.map(([path, outcome]) => {
          const { explorations = [], css = '', isCut } = outcome.gallery ?? {};
          const isDrawn = (name: string): boolean =>
            explorations.some(({ test, failure }) => failure && test === name);
          const results = outcome.results.filter(
            ({ status, name }) => status === 'failed' && !isDrawn(name),
          );
          return (
            <Fragment key={path}>
              {results.length > 0 && (
                <TestFile
                  session={session}
                  path={path}
                  outcome={{ ...outcome, results }}
                  isStale={status === 'running'}
                  startsOpen
                />
              )}
              {explorations.map((each, index) => (
                <ExplorationView
                  key={index}
                  exploration={each}
                  css={css}
                  onChoose={(screen) => setChoice({ path, exploration: index, screen })}
                />
              ))}
              {isCut && <p className="pg-empty">{`${path} has more screens than fit here.`}</p>}
            </Fragment>
          );
        })}
      </div>
      {chosen && (
        <ScreenDetails screen={chosen} css={gallery!.css} onClose={() => setChoice(undefined)} />
      )}
    </div>
  );
}
