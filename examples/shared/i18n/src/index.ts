export { icuTranslator, type Translate } from './catalogue';
export { LanguageCubit, languageNames, languages, type Language } from './language';
export { useDocumentLanguage } from './use-document-language';
