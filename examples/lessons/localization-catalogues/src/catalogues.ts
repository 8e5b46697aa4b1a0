import type { Language } from '@shared/i18n';
// #region catalogues
import ar from './messages/ar.json';
import de from './messages/de.json';
import en from './messages/en.json';

/** The English file's keys, without ARB's notes. */
export type MessageKey = Exclude<keyof typeof en, `@${string}`>;

export const catalogues: Record<Language, Record<MessageKey, string>> = { en, de, ar };
// #endregion
