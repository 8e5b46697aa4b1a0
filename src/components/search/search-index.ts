import MiniSearch from 'minisearch';
import type { SearchPage, SearchSection } from '~/shared/search-pages.ts';
import { findMessage } from './find-message.ts';
import { synonymLines, synonymsOf } from './synonyms.ts';
import { Vocabulary } from './vocabulary.ts';
import { isStopWord, stemOf, termsOf, wordsOf } from './words.ts';

export interface Match {
  page: SearchPage;
  /** Where to open the page, if not at the top. */
  section: SearchSection | undefined;
}

export interface Answer {
  /** The words that were searched for, after correcting typos. */
  words: string[];
  /** The best first. */
  matches: Match[];
}

/** A word of the query. */
interface Term {
  stem: string;
  /** The stem and its synonyms. */
  forms: string[];
  /** Higher for a word that fewer pages have. */
  importance: number;
  /** By the page's position in the list. */
  scores: Map<number, number>;
}

const fieldBoosts = { title: 3, keywords: 3, description: 1.5, headings: 1.5, text: 1, code: 0.3 };
const synonymWeight = 0.6;
const genericSection = /^(the-problem|see-it-work|recap|the-guides-behind-it)$/;
const maxMatches = 10;
const maxQueryLength = 300;

/** Guides explain. Other pages repeat their words, in an example or an API's description. */
function weightOf({ address }: SearchPage): number {
  if (address.startsWith('guides/')) return 1;
  if (/^(reference|tutorials|examples)\/./.test(address)) return 0.7;
  return 0.9;
}

/** How much of the query `stems` contains, from 0 to 1. */
function coverage(terms: Term[], stems: readonly string[]): number {
  let [found, total] = [0, 0];
  for (const { stem, forms, importance } of terms) {
    total += importance;
    if (stems.includes(stem)) found += importance;
    else if (forms.some((form) => stems.includes(form))) found += importance * synonymWeight;
  }
  return found / total;
}

/** 1 if a title, keyword or heading says just what the query says, and less as they differ. */
function similarity(terms: Term[], phrase: string): number {
  const stems = termsOf(phrase);
  const asked = stems.filter((stem) => terms.some(({ forms }) => forms.includes(stem)));
  return asked.length === 0 ? 0 : coverage(terms, stems) * (asked.length / stems.length);
}

function best<Item>(items: readonly Item[], score: (item: Item) => number): Item | undefined {
  const scored = items.map((item) => ({ item, score: score(item) }));
  return scored.sort((a, b) => b.score - a.score).find(({ score }) => score > 0)?.item;
}

/** Ranks the site's pages for a query. MiniSearch scores each word; this class combines them. */
export class SearchIndex {
  readonly #pages: SearchPage[];
  readonly #vocabulary = new Vocabulary();
  readonly #index = new MiniSearch({
    fields: Object.keys(fieldBoosts),
    tokenize: termsOf,
    searchOptions: { boost: fieldBoosts, tokenize: (stem) => [stem] },
  });

  constructor(pages: SearchPage[]) {
    this.#pages = pages;
    this.#vocabulary.add(synonymLines, { isKeyword: true });
    for (const [id, { title, description, code, sections, ...page }] of pages.entries()) {
      const keywords = page.keywords.join('; ');
      const headings = sections.map(({ heading }) => heading).join('; ');
      const text = sections.map((section) => section.text).join(' ');
      this.#index.add({ id, title, keywords, description, headings, text, code });
      this.#vocabulary.add(`${title} ${keywords}`, { isKeyword: true });
      this.#vocabulary.add(`${description} ${headings} ${text} ${code}`);
    }
  }

  search(typed: string): Answer {
    const query = typed.trim().slice(0, maxQueryLength);
    const words = this.#vocabulary.correct(query);
    const stems = new Set(words.filter((word) => !isStopWord(word)).map(stemOf));
    const terms = [...stems].map((stem) => this.#term(stem)).filter(({ scores }) => scores.size);

    const ranked = this.#pages
      .map((page, id) => ({ page, score: this.#score(id, terms) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score)
      .slice(0, maxMatches)
      .map(({ page }) => ({ page, section: this.#section(page, terms) }));

    const message = findMessage(this.#pages, typed);
    const named = message ? [message] : this.#named(query, words);
    const others = ranked.filter(({ page }) => !named.some((match) => match.page === page));
    // A message has the names of the reader's own classes, which are no typos.
    return {
      words: message ? wordsOf(query) : words,
      matches: [...named, ...others].slice(0, maxMatches),
    };
  }

  #term(stem: string): Term {
    const forms = [stem, ...synonymsOf(stem)];
    const scores = new Map<number, number>();
    const results = forms.map((form) => this.#index.search(form));
    // A word that no title, keyword or heading has, such as "often", is rare but names no topic.
    const fields = results.flat().flatMap(({ match }) => Object.values(match).flat());
    const isTopic = fields.some((field) => field !== 'text' && field !== 'code');
    const pageCount = results[0]!.length || new Set(results.flat().map(({ id }) => id)).size;
    const importance = Math.log(1 + this.#pages.length / pageCount) * (isTopic ? 1 : 0.4);
    for (const [index, found] of results.entries()) {
      // Relative to the best page, or a rare synonym would outweigh the word that was typed.
      const weight = (importance * (index === 0 ? 1 : synonymWeight)) / (found[0]?.score ?? 1);
      for (const { id, score } of found) {
        scores.set(id, Math.max(scores.get(id) ?? 0, score * weight));
      }
    }
    return { stem, forms, importance, scores };
  }

  #score(id: number, terms: Term[]): number {
    const page = this.#pages[id]!;
    const found = terms.filter(({ scores }) => scores.has(id));
    if (found.length === 0) return 0;
    const sum = (of: Term[], value: (term: Term) => number): number =>
      of.reduce((total, term) => total + value(term), 0);
    const wordScore = sum(found, ({ scores }) => scores.get(id)!) / sum(terms, (t) => t.importance);

    const phraseScore = Math.max(
      similarity(terms, page.title) * 1.1,
      ...page.keywords.map((keyword) => similarity(terms, keyword)),
      ...page.sections.map(({ heading }) => similarity(terms, heading) * 0.7),
    );
    return (wordScore + phraseScore * 0.7) * weightOf(page);
  }

  /** The section that says most about the query, unless the page as a whole is about it. */
  #section(page: SearchPage, terms: Term[]): SearchSection | undefined {
    if (coverage(terms, termsOf(page.title)) === 1) return undefined;
    const byHeading = best(page.sections, ({ heading }) => similarity(terms, heading) - 0.6);
    if (byHeading) return byHeading;
    const summaries = [`${page.title} ${page.description}`, ...page.keywords];
    if (summaries.some((summary) => coverage(terms, termsOf(summary)) > 0.7)) return undefined;
    const section = best(page.sections, ({ id, heading, text }) => {
      const inText = coverage(terms, termsOf(`${heading} ${text}`));
      return genericSection.test(id) || inText < 0.7
        ? 0
        : inText + coverage(terms, termsOf(heading));
    });
    return section?.id ? section : undefined;
  }

  /** The page with exactly this title, then the reference entry with exactly this name. */
  #named(query: string, words: string[]): Match[] {
    const name = query.replace(/^<|\s*\/?>$|\(\)$/g, '');
    const corrected = words.join('');
    const titled = this.#pages.filter(({ title }) => wordsOf(title).join('') === corrected);
    const entries = this.#pages
      .filter(({ address }) => /^reference\/./.test(address))
      .flatMap((page) => page.sections.map((section) => ({ page, section })))
      .filter(({ section: { heading, text } }) => {
        // "useblocstate" can only be a name. "result" is a word, unless it is typed as "Result".
        const isCompound = /^\S+$/.test(heading) && /[a-z][A-Z.-]/.test(heading);
        if (isCompound) return !name.includes(' ') && wordsOf(heading).join('') === corrected;
        return heading === name && text !== '' && !heading.includes(' ');
      });
    return [...titled.map((page) => ({ page, section: undefined })), ...entries.slice(0, 1)];
  }
}
