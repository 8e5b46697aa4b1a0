import { icuTranslator } from '@shared/i18n';
import type { TallyLocalization } from './component/tally-localization';

// A catalogue as a translation service would export it.
const catalogue = {
  add: 'أضف مهمة',
  finish: 'أنجز مهمة',
  left: `{count, plural,
    zero {لا مهام متبقية}
    one {بقيت مهمة واحدة}
    two {بقيت مهمتان}
    few {بقيت # مهام}
    many {بقيت # مهمة}
    other {بقيت # مهمة}}`,
  doneIn: `{days, plural,
    one {تنتهي خلال يوم واحد}
    two {تنتهي خلال يومين}
    few {تنتهي خلال # أيام}
    many {تنتهي خلال # يومًا}
    other {تنتهي خلال # يوم}}`,
  nothingToFinish: 'لا توجد مهام لإنجازها.',
  listFull: 'القائمة ممتلئة. الحد الأقصى {limit, number}.',
};

const translate = icuTranslator('ar', catalogue);

export const arabic: TallyLocalization = {
  add: translate('add'),
  finish: translate('finish'),
  left: (count) => translate('left', { count }),
  doneIn: (days) => translate('doneIn', { days }),
  nothingToFinish: translate('nothingToFinish'),
  listFull: (limit) => translate('listFull', { limit }),
};
