import { useActions, useBlocListener } from '@de-comp/runtime/react';
import { useState, type PropsWithChildren, type ReactNode } from 'react';
import { FormBloc } from '../form/form-bloc';

export function FormCoordinator({ children }: PropsWithChildren): ReactNode {
  const [summary, setSummary] = useState<string>();

  useActions(FormBloc, {
    completed: ({ answers }) => setSummary(Object.values(answers).join(', ')),
  });
  // A changed answer makes the summary untrue.
  useBlocListener(FormBloc, ({ status }) => {
    if (status !== 'submitted') setSummary(undefined);
  });

  return (
    <>
      {children}
      <p className={summary ? 'notice' : 'muted'}>
        {summary ?? 'Made-up options. Norway is slow, and Porto fails once.'}
      </p>
    </>
  );
}
