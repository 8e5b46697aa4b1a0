import type { ReactNode } from 'react';
import { fileName, splitPath } from '../../../shared/paths.ts';
import type { TestResult } from '../../protocol/messages.ts';
import type { Session } from '../session.ts';
import { Icon } from '../ui/Button.tsx';
import { LocationLink } from '../ui/LocationLink.tsx';
import { failureLines } from './failure-lines.ts';
import type { FileOutcome } from './tests-cubit.ts';

type Counts = Record<TestResult['status'], number>;

export function countResults(outcomes: readonly FileOutcome[]): Counts {
  const counts = { failed: 0, passed: 0, skipped: 0 };
  for (const { status } of outcomes.flatMap(({ results }) => results)) counts[status]++;
  return counts;
}

/** `1 failed, 6 passed` */
export function describeCounts(counts: Counts): string {
  return Object.entries(counts)
    .flatMap(([status, count]) => (count > 0 ? `${count} ${status}` : []))
    .join(', ');
}

const statusIcons = { passed: 'check', failed: 'close', skipped: 'minus' } as const;

function StatusIcon({ status }: Pick<TestResult, 'status'>): ReactNode {
  return (
    <span className="pg-test-status" data-test-status={status} role="img" aria-label={status}>
      <Icon name={statusIcons[status]} />
    </span>
  );
}

function Test({ session, result }: { session: Session; result: TestResult }): ReactNode {
  const { name, status, failures, file, line } = result;
  return (
    <li className="pg-test">
      <button type="button" onClick={() => file && session.reveal(file, line)}>
        <StatusIcon status={status} />
        {name}
      </button>
      {failures.map((failure, index) => (
        <div key={index} className="pg-test-failure">
          <div className="pg-diff">
            {failureLines(failure).map(({ text, side }, number) => (
              <div key={number} data-side={side}>
                {text}
              </div>
            ))}
          </div>
          <LocationLink session={session} file={failure.file} line={failure.line} />
        </div>
      ))}
    </li>
  );
}

interface TestFileProps {
  session: Session;
  path: string;
  outcome: FileOutcome;
  isStale: boolean;
  /** Whether its tests are listed even when they all pass. */
  startsOpen: boolean;
}

export function TestFile({
  session,
  path,
  outcome,
  isStale,
  startsOpen,
}: TestFileProps): ReactNode {
  const counts = countResults([outcome]);
  const status = counts.failed > 0 ? 'failed' : counts.passed > 0 ? 'passed' : 'skipped';
  const failedFirst = outcome.results.toSorted(
    (a, b) => Number(b.status === 'failed') - Number(a.status === 'failed'),
  );
  return (
    <details className="pg-test-file" open={startsOpen || status === 'failed'} aria-busy={isStale}>
      <summary title={path}>
        <Icon name="chevron" />
        <StatusIcon status={status} />
        <strong>{fileName(path)}</strong>
        <span className="pg-test-package">{splitPath(path)[0].replace(/\/src\/$/, '')}</span>
        <span className="pg-test-counts">{describeCounts(counts)}</span>
      </summary>
      <ul>
        {failedFirst.map((result, index) => (
          <Test key={index} session={session} result={result} />
        ))}
      </ul>
      {outcome.logs.map(({ level, text }, index) => (
        <div key={index} className="pg-line" data-level={level}>
          {text}
        </div>
      ))}
    </details>
  );
}
