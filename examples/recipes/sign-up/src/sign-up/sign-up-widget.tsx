import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { EmailFieldWidget, PhoneFieldWidget } from '../fields/field-widgets';
import { SignUpBloc } from './sign-up-bloc';
import { SignUpLayout } from './sign-up-layout';

export function SignUpWidget(): ReactNode {
  const bloc = useBloc(SignUpBloc);
  const status = useBlocState(bloc, (state) => state.status);
  return (
    <SignUpLayout
      text={useLocalization(bloc)}
      busy={status === 'submitting'}
      failed={status === 'failed'}
      onSubmit={() => bloc.add({ type: 'submitted' })}
    >
      <EmailFieldWidget />
      <PhoneFieldWidget />
    </SignUpLayout>
  );
}
