import { useActions, useBloc, useBlocListener } from '@de-comp/runtime/react';
import { useEffect, useState, type PropsWithChildren, type ReactNode } from 'react';
import { FormBloc } from '../form/form-bloc';

export function FormCoordinator({ children }: PropsWithChildren): ReactNode {
  const form = useBloc(FormBloc);
  const [summary, setSummary] = useState<string>();

  useEffect(() => form.add({ type: 'initialize' }), [form]);
  useActions(form, {
    completed: ({ answers }) => setSummary(Object.values(answers).join(', ')),
  });
  // A changed answer makes the summary untrue.
  useBlocListener(form, ({ status }) => {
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
