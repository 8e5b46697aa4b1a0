import type { RecoveryLocalization } from '@components/todos-recovery';
import type { Translator } from '../../localization/translate';

export function recoveryText(t: Translator): RecoveryLocalization {
  return {
    export: t('recovery.export'),
    discard: t('recovery.discard'),
    question: t('recovery.question'),
    confirmDiscard: t('recovery.confirmDiscard'),
    keep: t('recovery.keep'),
    discardFailed: t('recovery.discardFailed'),
    heading: (count) => t('recovery.heading', { count }),
  };
}
