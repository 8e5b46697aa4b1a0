// Finds what a file that is gone was renamed to, by its content.

/** Pairs of neighbouring words. A formatter changes none of them. */
function wordPairs(text: string): Set<string> {
  const words = text.match(/[\p{L}\p{N}_]+/gu) ?? [];
  return new Set(words.map((word, index) => `${words[index - 1]} ${word}`));
}

function similarity(a: Set<string>, b: Set<string>): number {
  let shared = 0;
  for (const pair of a) if (b.has(pair)) shared++;
  return (2 * shared) / (a.size + b.size) || 0;
}

/** Git's threshold for a rename. */
const leastSimilarity = 0.5;
/** How far a match must be ahead of the next best. */
const leastLead = 0.1;

/**
 * The new path of each file in `gone` that clearly became one in `added`. Both give texts by path.
 * A file that resembles two others about equally is left out.
 */
export function findRenames(
  gone: ReadonlyMap<string, string>,
  added: ReadonlyMap<string, string>,
): Map<string, string> {
  if (gone.size === 0) return new Map();
  const candidates = [...added].map(([to, text]) => ({ to, pairs: wordPairs(text) }));
  const matches = [...gone].flatMap(([from, text]) => {
    const pairs = wordPairs(text);
    return candidates
      .map((candidate) => ({ from, to: candidate.to, score: similarity(pairs, candidate.pairs) }))
      .filter(({ score }) => score >= leastSimilarity);
  });
  const renames = new Map<string, string>();
  for (const match of matches) {
    const isRival = (other: typeof match): boolean =>
      other !== match &&
      (other.from === match.from || other.to === match.to) &&
      other.score > match.score - leastLead;
    if (!matches.some(isRival)) renames.set(match.from, match.to);
  }
  return renames;
}
