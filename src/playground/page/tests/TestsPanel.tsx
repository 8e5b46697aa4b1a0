import { useBlocState } from '@de-comp/runtime/react';
import { useEffect, type ReactNode } from 'react';
import { isTestFile } from '../../../shared/example.ts';
import type { Session } from '../session.ts';
import { Button } from '../ui/Button.tsx';
import { countResults, describeCounts, TestFile } from './TestFile.tsx';
import type { FileOutcome } from './tests-cubit.ts';

/** With more files than this, those that pass start folded. */
const fewFiles = 3;

function hasFailed({ results }: FileOutcome): boolean {
  return results.some(({ status }) => status === 'failed');
}

/** The tests run for as long as this is shown. */
export function TestsPanel({ session }: { session: Session }): ReactNode {
  const { tests } = session;
  useEffect(() => {
    tests.turnOn();
    return () => tests.turnOff();
  }, [tests]);

  const { status, outcomes } = useBlocState(tests);
  const { files } = useBlocState(session.files);
  const fileCount = Object.keys(files).filter(isTestFile).length;
  const shown = Object.entries(outcomes).sort(
    ([pathA, a], [pathB, b]) =>
      Number(hasFailed(b)) - Number(hasFailed(a)) || pathA.localeCompare(pathB),
  );
  const counts = countResults(Object.values(outcomes));

  return (
    <div className="pg-tests" data-tests={status}>
      <div className="pg-strip">
        <span className="pg-strip-title">Tests</span>
        <span className="pg-tests-summary" role="status" data-failed={counts.failed > 0}>
          {status === 'done' && describeCounts(counts)}
        </span>
        {status === 'running' && <span className="pg-tests-running">Running…</span>}
        <span className="pg-spacer" />
        <Button
          icon="restart"
          label="Run tests"
          labelled="always"
          onClick={() => void tests.run()}
        />
      </div>
      <div className="pg-log" role="group" aria-label="Test results" tabIndex={0}>
        {status === 'stopped' && (
          <p className="pg-empty" role="alert">
            This code did not finish last time, so its tests were not run.
          </p>
        )}
        {fileCount === 0 && (
          <p className="pg-empty">
            There are no tests yet. Add a file whose name ends in <code>.test.ts</code> or{' '}
            <code>.test.tsx</code>, and it runs here with Vitest.
          </p>
        )}
        {shown.map(([path, outcome]) => (
          <TestFile
            key={path}
            session={session}
            path={path}
            outcome={outcome}
            isStale={outcome.files !== files}
            startsOpen={fileCount <= fewFiles}
          />
        ))}
      </div>
    </div>
  );
}
