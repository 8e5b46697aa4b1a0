import { icuTranslator, languages, type Language } from '@shared/i18n';
import { ar } from './ar';
import { de } from './de';
import { en, type MessageKey } from './en';
import { translators } from './translate';

export type Replacements = Record<Language, Partial<Record<MessageKey, string>>>;

/** Lets an entry point reword some messages. Call it once, before `bootstrap`. */
export function replaceMessages(replacements: Replacements): void {
  const catalogues = { en, de, ar };
  for (const language of languages) {
    const catalogue = { ...catalogues[language], ...replacements[language] };
    translators[language] = icuTranslator<MessageKey>(language, catalogue);
  }
}
