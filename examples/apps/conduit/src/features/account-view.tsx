import {
  AccountBloc,
  accountContract,
  AccountWidget,
  type AccountRepository,
} from '@components/conduit-account';
import { useActions, View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { useFinish } from '../links';
import { accountLocalization } from '../localization/account';

interface Props {
  repository: AccountRepository;
  submitLabel?: string;
  /** Where to go once the server has accepted the form. */
  next(username: string): string;
}

export function AccountView({ repository, submitLabel, next }: Props): ReactNode {
  const submit = submitLabel ?? accountLocalization.submit;
  return (
    <View
      contract={accountContract}
      blocs={{
        account: () => new AccountBloc(repository, { ...accountLocalization, submit }),
      }}
      initialize={{ account: {} }}
    >
      <AccountCoordinator next={next} />
      <AccountWidget />
    </View>
  );
}

function AccountCoordinator({ next }: Pick<Props, 'next'>): null {
  const finish = useFinish();
  useActions(AccountBloc, {
    accepted: ({ username }) => finish(next(username)),
  });
  return null;
}
