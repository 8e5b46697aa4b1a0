import { IntlMessageFormat } from 'intl-messageformat';
import type { Language } from './language';

export type Translate<Key extends string> = (
  key: Key,
  values?: Record<string, string | number>,
) => string;

/**
 * Turns a catalogue of ICU messages into a function that formats them. A missing
 * message is a type error. If one is missing anyway, its key is shown in its place.
 */
export function icuTranslator<Key extends string>(
  language: Language,
  catalogue: Record<Key, string>,
): Translate<Key> {
  const parsed = new Map<Key, IntlMessageFormat>();
  return (key, values) => {
    if (!Object.hasOwn(catalogue, key)) return key;
    const message = parsed.get(key) ?? new IntlMessageFormat(catalogue[key], language);
    parsed.set(key, message);
    return String(message.format(values));
  };
}
