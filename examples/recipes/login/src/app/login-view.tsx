import { View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import type { LoginRepository } from '../login/contracts';
import { LoginBloc } from '../login/login-bloc';
import { loginContract } from '../login/login-contract';
import { LoginWidget } from '../login/login-widget';
import { english } from './english';
import { LoginCoordinator } from './login-coordinator';

export function LoginView({ server }: { server: LoginRepository }): ReactNode {
  return (
    <View
      contract={loginContract}
      blocs={{ login: () => new LoginBloc(server, english) }}
    >
      <LoginCoordinator>
        <LoginWidget />
      </LoginCoordinator>
      <p className="muted">
        A made-up account: <code>guest</code>, with the password{' '}
        <code>open sesame</code>.
      </p>
    </View>
  );
}
