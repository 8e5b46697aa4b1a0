'use client';

import { LoginBloc } from '../../../examples/recipes/login/src/login/login-bloc';
import { loginContract } from '../../../examples/recipes/login/src/login/login-contract';
import { LoginWidget } from '../../../examples/recipes/login/src/login/login-widget';
import { View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { loginLocalization } from './login-localization';
import { loginRepository } from './login-repository';
import { ScreenNameCoordinator } from './screen-name-coordinator';

export function ScreenNameView(): ReactNode {
  return (
    <View
      contract={loginContract}
      blocs={{ login: () => new LoginBloc(loginRepository, loginLocalization) }}
    >
      <div data-ui="recipe" className="stack">
        <ScreenNameCoordinator>
          <LoginWidget />
          <p className="muted">A made-up account: “guest”, with the password “open sesame”.</p>
        </ScreenNameCoordinator>
      </div>
    </View>
  );
}
