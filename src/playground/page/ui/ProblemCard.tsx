import { useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import type { Problem } from '../../protocol/messages.ts';
import type { Session } from '../session.ts';
import { Button, TextButton } from './Button.tsx';
import { LocationLink } from './LocationLink.tsx';

const headings: Record<Problem['kind'], string> = {
  syntax: 'Syntax error',
  import: 'Unknown import',
  thrown: 'Error',
  runaway: 'Endless loop?',
  stopped: 'Preview stopped',
};

export function ProblemCard({ session }: { session: Session }): ReactNode {
  const problem = useBlocState(session.preview, (state) => state.problem);
  if (!problem) return null;
  return (
    <div className="pg-problem" role="alert">
      <div className="pg-problem-head">
        <strong>{headings[problem.kind]}</strong>
        <LocationLink session={session} file={problem.file} line={problem.line} />
        <span className="pg-spacer" />
        {problem.kind === 'stopped' || problem.kind === 'runaway' ? (
          <TextButton onClick={() => session.preview.restart()}>Run again</TextButton>
        ) : (
          <Button icon="close" label="Hide" onClick={() => session.preview.dismissProblem()} />
        )}
      </div>
      <p tabIndex={0}>{problem.message}</p>
      {problem.kind === 'runaway' && (
        <TextButton onClick={() => session.preview.restart({ allowLongWork: true })}>
          Allow more time
        </TextButton>
      )}
    </div>
  );
}
