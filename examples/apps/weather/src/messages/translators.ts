import { icuTranslator } from '@shared/i18n';
import { ar } from './ar';
import { de } from './de';
import { en } from './en';

export const translators = {
  en: icuTranslator('en', en),
  de: icuTranslator('de', de),
  ar: icuTranslator('ar', ar),
};
