import { useLayoutEffect } from 'react';
import type { Language } from './language';

/** Keeps the page's `lang` and writing direction in step with the app's language. */
export function useDocumentLanguage(language: Language): void {
  useLayoutEffect(() => {
    document.documentElement.lang = language;
    document.documentElement.dir = language === 'ar' ? 'rtl' : 'ltr';
  }, [language]);
}
