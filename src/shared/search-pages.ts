/** The file that the build writes and the search dialog downloads: a JSON array of `SearchPage`. */
export const searchPagesFile = 'search-pages.json';

/** The text under one heading. A page's opening text has an empty `id` and `heading`. */
export interface SearchSection {
  id: string;
  heading: string;
  text: string;
  /** The error messages that it quotes in `<samp>`, with `…` for what varies. */
  messages?: string[];
}

export interface SearchPage {
  /** Relative to the base: `guides/event/`. */
  address: string;
  title: string;
  description: string;
  /** From the page's frontmatter. */
  keywords: string[];
  sections: SearchSection[];
  /** The distinct words of its code blocks. */
  code: string;
}
