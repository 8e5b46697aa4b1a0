/** Whether the letters of `word` appear in `text` in order, as `fcb` does in `forecast-bloc`. */
function isSubsequence(word: string, text: string): boolean {
  let offset = 0;
  return [...word].every((letter) => (offset = text.indexOf(letter, offset) + 1) > 0);
}

/** Lower is better: a match in the last part of a path comes before one in its folders. */
function scoreWord(word: string, text: string): number {
  const name = text.slice(text.lastIndexOf('/') + 1);
  const tests = [
    name.startsWith(word),
    name.includes(word),
    text.includes(word),
    isSubsequence(word, name),
    isSubsequence(word, text),
  ];
  return tests.includes(true) ? tests.indexOf(true) : Infinity;
}

/** The items whose text matches every word of `query`, best first. Ties keep their order. */
export function rank<Item>(
  items: readonly Item[],
  query: string,
  textOf: (item: Item) => string,
): Item[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  return items
    .map((item) => {
      const text = textOf(item).toLowerCase();
      return { item, score: words.reduce((sum, word) => sum + scoreWord(word, text), 0) };
    })
    .filter(({ score }) => score < Infinity)
    .sort((a, b) => a.score - b.score)
    .map(({ item }) => item);
}
