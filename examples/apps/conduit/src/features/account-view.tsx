import {
  AccountBloc,
  accountContract,
  AccountWidget,
  type AccountRepository,
} from '@components/conduit-account';
import { useActions, View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { accountLocalization } from '../localization/account';

interface Props {
  repository: AccountRepository;
  submitLabel: string;
  /** Where to go once the server has accepted the form. */
  next(username: string): string;
}

export function AccountView({ repository, submitLabel, next }: Props): ReactNode {
  return (
    <View
      contract={accountContract}
      blocs={{
        account: () => new AccountBloc(repository, accountLocalization(submitLabel)),
      }}
      initialize={{ account: {} }}
    >
      <AccountCoordinator next={next} />
      <AccountWidget />
    </View>
  );
}

function AccountCoordinator({ next }: Pick<Props, 'next'>): null {
  const navigate = useNavigate();
  useActions(AccountBloc, {
    accepted: ({ username }) => void navigate(next(username), { replace: true }),
  });
  return null;
}
