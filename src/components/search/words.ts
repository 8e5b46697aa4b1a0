import { stemmer } from 'stemmer';

/** Words that say nothing about the topic, as in "how do I …". */
const stopWords = new Set(
  `a about am an and any are as at be best but by can could did do does for from get gets getting
  had has have how i if in into is it its me my need of on or our s should so t than that the their
  them then there these they this to use used using want was way we what when where which while who
  why will with would you your doesn don isn won`.split(/\s+/),
);

export const isStopWord = (word: string): boolean => stopWords.has(word);

/** The lower-case words of a text, without accents. "re-render" and "Next.js" are one word each. */
export function wordsOf(text: string): string[] {
  const plain = text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/\b(re|pre|de|un)-(?=\w)/g, '$1')
    .replace(/\b(next|node|react|rx)[. ]js\b/g, '$1js');
  return plain.match(/[\p{L}\d]+/gu) ?? [];
}

const stems = new Map<string, string>();

/** One form for "organise", "organized" and "organizing", in British or American spelling. */
export function stemOf(word: string): string {
  let stem = stems.get(word);
  if (stem === undefined) {
    const american = word.replace(/(?<=\w{3})is(?=(e[ds]?|ing|ations?)$)/, 'iz');
    stem = stemmer(american.replace(/(?<=\w{3})our(?=s?$)/, 'or'));
    stems.set(word, stem);
  }
  return stem;
}

/** The stems that a text is indexed and compared by. */
export function termsOf(text: string): string[] {
  return wordsOf(text)
    .filter((word) => !isStopWord(word))
    .map(stemOf);
}
