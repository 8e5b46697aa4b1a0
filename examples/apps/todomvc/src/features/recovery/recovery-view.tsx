import {
  RecoveryBloc,
  recoveryContract,
  RecoveryWidget,
} from '@components/todos-recovery';
import { TodosRepository } from '@data/todos-repository';
import { useRepository, View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { RecoveryCoordinator } from './recovery-coordinator';
import { recoveryText } from './recovery-localization';

export function RecoveryView(): ReactNode {
  const { unreadable } = useRepository(TodosRepository);

  if (!unreadable) return null;
  return (
    <View
      contract={recoveryContract}
      blocs={{ recovery: () => new RecoveryBloc(unreadable, recoveryText) }}
      initialize={{ recovery: {} }}
    >
      <RecoveryCoordinator>
        <RecoveryWidget />
      </RecoveryCoordinator>
    </View>
  );
}
