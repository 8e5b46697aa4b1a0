import { termsOf } from './words.ts';

export interface ExcerptPart {
  text: string;
  isMatch: boolean;
}

const maxWords = 28;
const wordsBeforeMatch = 8;

/** A short stretch of `text` around the first of the query's `words`, with those words marked. */
export function excerptOf(text: string, words: string[]): ExcerptPart[] {
  const stems = termsOf(words.join(' '));
  const parts = text.split(/(?<= )/).map((word) => ({
    text: word,
    isMatch: termsOf(word).some((stem) => stems.includes(stem)),
  }));
  const firstMatch = parts.findIndex(({ isMatch }) => isMatch);
  const start = firstMatch < maxWords - wordsBeforeMatch ? 0 : firstMatch - wordsBeforeMatch;
  const ellipsis = (isCut: boolean): ExcerptPart[] =>
    isCut ? [{ text: '… ', isMatch: false }] : [];
  return [
    ...ellipsis(start > 0),
    ...parts.slice(start, start + maxWords),
    ...ellipsis(start + maxWords < parts.length),
  ];
}
