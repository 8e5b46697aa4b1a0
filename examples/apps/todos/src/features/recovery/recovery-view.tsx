import {
  RecoveryBloc,
  recoveryContract,
  RecoveryWidget,
} from '@components/todos-recovery';
import { TodosRepository } from '@data/todos-repository';
import { useBloc, useRepository, View } from '@de-comp/runtime/react';
import { LanguageCubit } from '@shared/i18n';
import type { ReactNode } from 'react';
import { translated } from '../../localization/translate';
import { RecoveryCoordinator } from './recovery-coordinator';
import { recoveryText } from './recovery-localization';

export function RecoveryView(): ReactNode {
  const { unreadable } = useRepository(TodosRepository);
  const language = useBloc(LanguageCubit);

  if (!unreadable) return null;
  return (
    <View
      contract={recoveryContract}
      blocs={{
        recovery: () =>
          new RecoveryBloc(unreadable, translated(language, recoveryText)),
      }}
      initialize={{ recovery: {} }}
    >
      <RecoveryCoordinator>
        <RecoveryWidget />
      </RecoveryCoordinator>
    </View>
  );
}
