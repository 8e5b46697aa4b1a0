import { Cubit } from '@de-comp/runtime';

export const languages = ['en', 'de', 'ar'] as const;

export type Language = (typeof languages)[number];

/** Each language's name for itself, so that its speakers can find it. */
export const languageNames: Record<Language, string> = {
  en: 'English',
  de: 'Deutsch',
  ar: 'العربية',
};

/** The app's current language: the source of every live localization. */
export class LanguageCubit extends Cubit<Language> {
  constructor(initial: Language = 'en') {
    super(initial);
  }

  select(language: Language): void {
    this.emit(language);
  }
}
