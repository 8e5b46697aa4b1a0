import type { WriteFailure } from '@data/todos-api';
import type { Translator } from './translate';

/** The list and the editor explain a failure in the same words. */
export function failureText(
  t: Translator,
): Record<Exclude<WriteFailure['type'], 'conflict'>, string> {
  return {
    storageFull: t('failure.storageFull'),
    storageBlocked: t('failure.storageBlocked'),
    dataUnreadable: t('failure.dataUnreadable'),
    dataNewer: t('failure.dataNewer'),
    outcomeUnknown: t('failure.outcomeUnknown'),
  };
}
