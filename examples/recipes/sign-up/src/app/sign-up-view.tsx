import { View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { EmailFieldBloc, PhoneFieldBloc } from '../fields/field-bloc';
import { SignUpBloc } from '../sign-up/sign-up-bloc';
import { signUpContract } from '../sign-up/sign-up-contract';
import { SignUpWidget } from '../sign-up/sign-up-widget';
import { emailText, phoneText, signUpText } from './english';
import { sampleAccounts, type Accounts } from './sample-accounts';
import { SignUpCoordinator } from './sign-up-coordinator';

export function SignUpView({
  accounts = sampleAccounts,
}: {
  accounts?: Accounts;
}): ReactNode {
  return (
    <View
      contract={signUpContract}
      blocs={{
        signUp: () => new SignUpBloc(accounts, signUpText),
        email: () => new EmailFieldBloc(emailText, accounts),
        phone: () => new PhoneFieldBloc(phoneText),
      }}
    >
      <SignUpCoordinator>
        <SignUpWidget />
        <p className="muted">
          A made-up server. Try taken@example.com or offline@example.com.
        </p>
      </SignUpCoordinator>
    </View>
  );
}
