import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { EmailFieldBloc, PhoneFieldBloc, type FieldBloc } from './field-bloc';
import { FieldLayout } from './field-layout';

export function EmailFieldWidget(): ReactNode {
  return <Field bloc={useBloc(EmailFieldBloc)} kind="email" />;
}

export function PhoneFieldWidget(): ReactNode {
  return <Field bloc={useBloc(PhoneFieldBloc)} kind="tel" />;
}

function Field({ bloc, kind }: { bloc: FieldBloc; kind: 'email' | 'tel' }): ReactNode {
  const { input, problem, checking, touched } = useBlocState(bloc);
  const text = useLocalization(bloc);
  return (
    <FieldLayout
      kind={kind}
      label={text.label}
      input={input}
      hint={checking ? text.checking : text.hint}
      error={touched && problem ? text.problems[problem] : undefined}
      onEdit={(input) => bloc.add({ type: 'edited', input })}
      onLeave={() => bloc.add({ type: 'touched' })}
    />
  );
}
