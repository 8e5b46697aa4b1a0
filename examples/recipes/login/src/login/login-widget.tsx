import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { LoginBloc } from './login-bloc';
import { LoginLayout } from './login-layout';

export function LoginWidget(): ReactNode {
  const bloc = useBloc(LoginBloc);
  const state = useBlocState(bloc);
  const text = useLocalization(bloc);
  return (
    <LoginLayout
      text={text}
      busy={state.status === 'submitting'}
      error={state.status === 'failed' ? text.failure(state.reason) : undefined}
      onSubmit={(username, password) =>
        bloc.add({ type: 'submitted', username, password: () => password })
      }
    />
  );
}
