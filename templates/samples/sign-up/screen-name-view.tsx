'use client';

import {
  EmailFieldBloc,
  PhoneFieldBloc,
} from '../../../examples/recipes/sign-up/src/fields/field-bloc';
import { SignUpBloc } from '../../../examples/recipes/sign-up/src/sign-up/sign-up-bloc';
import { signUpContract } from '../../../examples/recipes/sign-up/src/sign-up/sign-up-contract';
import { SignUpWidget } from '../../../examples/recipes/sign-up/src/sign-up/sign-up-widget';
import { View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { ScreenNameCoordinator } from './screen-name-coordinator';
import { emailText, phoneText, signUpText } from './sign-up-localization';
import { emailRepository, signUpRepository } from './sign-up-repository';

export function ScreenNameView(): ReactNode {
  return (
    <View
      contract={signUpContract}
      blocs={{
        signUp: () => new SignUpBloc(signUpRepository, signUpText),
        email: () => new EmailFieldBloc(emailText, emailRepository),
        phone: () => new PhoneFieldBloc(phoneText),
      }}
    >
      <div data-ui="recipe" className="stack">
        <ScreenNameCoordinator>
          <SignUpWidget />
          <p className="muted">A made-up server. Try taken@example.com or offline@example.com.</p>
        </ScreenNameCoordinator>
      </div>
    </View>
  );
}
