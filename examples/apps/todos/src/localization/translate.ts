import { localized, type LiveLocalization } from '@de-comp/runtime';
import { useBlocState } from '@de-comp/runtime/react';
import {
  icuTranslator,
  LanguageCubit,
  type Language,
  type Translate,
} from '@shared/i18n';
import { ar } from './ar';
import { de } from './de';
import { en, type MessageKey } from './en';

export type Translator = Translate<MessageKey>;

export const translators: Record<Language, Translator> = {
  en: icuTranslator('en', en),
  de: icuTranslator('de', de),
  ar: icuTranslator('ar', ar),
};

/** Implements a component's localization contract in the current language. */
export function translated<Contract>(
  language: LanguageCubit,
  fulfil: (t: Translator) => Contract,
): LiveLocalization<Contract> {
  return localized(language, (code) => fulfil(translators[code]));
}

/** For the app's own text. */
export function useTranslate(): Translator {
  return translators[useBlocState(LanguageCubit)];
}
