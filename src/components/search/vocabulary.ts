import SearchableMap from 'minisearch/SearchableMap';
import { isStopWord, stemOf, wordsOf } from './words.ts';

/** `b` is `a` with two neighbouring letters swapped, which is one slip but two edits. */
function isSwap(a: string, b: string): boolean {
  const at = [...a].findIndex((letter, index) => letter !== b[index]);
  return b === a.slice(0, at) + a[at + 1] + a[at] + a.slice(at + 2);
}

/** The words that the site uses. It turns a mistyped or unfinished word into one of them. */
export class Vocabulary {
  readonly #counts = new SearchableMap<number>();
  readonly #keywords = new Set<string>();
  readonly #stems = new Set<string>();

  /** A word of a title or keyword is the likelier correction, and may be typed as two words. */
  add(text: string, { isKeyword = false } = {}): void {
    for (const word of wordsOf(text)) {
      this.#counts.update(word, (count = 0) => count + (isKeyword ? 20 : 1));
      if (isKeyword) this.#keywords.add(word);
      this.#stems.add(stemOf(word));
    }
  }

  /** The words of a query as the site spells them. A word with no near match stays as it is. */
  correct(query: string): string[] {
    const typed = wordsOf(query);
    const words: string[] = [];
    for (let index = 0; index < typed.length; index++) {
      const word = typed[index]!;
      const next = typed[index + 1];
      if (next && this.#isCompound(word, next)) {
        words.push(word + next);
        index++;
      } else {
        words.push(...this.#correctWord(word, next === undefined));
      }
    }
    return words;
  }

  /** "web socket", "local storage", "use effect". */
  #isCompound(first: string, second: string): boolean {
    const isStop = isStopWord(second) || (isStopWord(first) && first !== 'use');
    return !isStop && this.#keywords.has(first + second);
  }

  #correctWord(word: string, mayBeUnfinished: boolean): string[] {
    if (isStopWord(word) || this.#counts.has(word)) return [word];
    const completion = mayBeUnfinished && this.#commonest(this.#counts.atPrefix(word).keys());
    if (completion) return [completion];
    // Another form of a known word, such as its plural.
    if (this.#stems.has(stemOf(word))) return [word];

    const near = [...this.#counts.fuzzyGet(word, word.length < 4 ? 0 : 2)];
    const oneSlip = near.filter(([known, [, edits]]) => edits === 1 || isSwap(word, known));
    const closest = this.#commonest(oneSlip.map(([known]) => known));
    if (closest) return [closest];

    // Two edits also separate real words ("prevent", "prepend"), so they must lead to a keyword.
    const twoSlips = near.filter(
      ([known]) => word.length >= 6 && known[0] === word[0] && this.#keywords.has(known),
    );
    return this.#split(word) ?? [this.#commonest(twoSlips.map(([known]) => known)) ?? word];
  }

  /** "hotreload". */
  #split(word: string): string[] | undefined {
    for (let at = 3; at <= word.length - 3; at++) {
      const parts = [word.slice(0, at), word.slice(at)];
      if (parts.every((part) => this.#counts.has(part))) return parts;
    }
    return undefined;
  }

  #commonest(words: Iterable<string>): string | undefined {
    return [...words].sort((a, b) => this.#counts.get(b)! - this.#counts.get(a)!)[0];
  }
}
