// Loaded on the first search.
import { SearchQuery } from '@codemirror/search';
import { Text } from '@codemirror/state';
import type { Files } from '../../../../shared/example.ts';
import type { FileEdit } from '../../../protocol/edits.ts';

export interface SearchOptions {
  search: string;
  replace: string;
  caseSensitive: boolean;
  wholeWord: boolean;
  regexp: boolean;
}

/** Each match is the edit that would replace it. With an `error` there are none. */
export interface SearchResult {
  matches: FileEdit[];
  error?: string;
}

const maxMatches = 10_000;

const escapes: Record<string, string> = { '\\n': '\n', '\\t': '\t', '\\\\': '\\', $$: '$' };

/** Fills in `$1`, `$&` and `\n`, as VS Code does for a regular expression. */
function expand(replacement: string, groups: readonly (string | undefined)[]): string {
  return replacement.replace(/\\[nt\\]|\$[$&\d]/g, (token) => {
    const index = token === '$&' ? 0 : Number(token[1]);
    return escapes[token] ?? (index < groups.length ? (groups[index] ?? '') : token);
  });
}

export function searchFiles(files: Files, options: SearchOptions): SearchResult {
  const query = new SearchQuery({ ...options, literal: true });
  if (!options.search) return { matches: [] };
  if (!query.valid) return { matches: [], error: 'That is not a valid regular expression.' };

  const matches: FileEdit[] = [];
  for (const path of Object.keys(files).sort()) {
    const cursor = query.getCursor(Text.of((files[path] ?? '').split('\n')));
    for (let step = cursor.next(); !step.done; step = cursor.next()) {
      const { from, to, match, precise } = step.value as Match;
      // The match is only part of a character, such as the e of é.
      if (precise === false) continue;
      const insert = match ? expand(options.replace, match) : options.replace;
      if (matches.push({ path, from, to, insert }) > maxMatches) {
        const error = `There are more than ${maxMatches.toLocaleString('en')} results. Type more.`;
        return { matches: [], error };
      }
    }
  }
  return { matches };
}

interface Match {
  from: number;
  to: number;
  match?: RegExpExecArray;
  precise?: boolean;
}
