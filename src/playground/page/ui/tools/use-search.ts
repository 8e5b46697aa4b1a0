import { useEffect, useMemo, useState } from 'react';
import type { Files } from '../../../../shared/example.ts';
import type { SearchOptions, SearchResult } from '../../editor/tools/search.ts';

type SearchModule = typeof import('../../editor/tools/search.ts');

/** The matches in `files`. Undefined while the search library is being downloaded. */
export function useSearch(files: Files, options: SearchOptions): SearchResult | undefined {
  const [library, setLibrary] = useState<SearchModule | 'failed'>();
  // Each new search tries again after a failure.
  useEffect(() => {
    import('../../editor/tools/search.ts').then(setLibrary, () => setLibrary('failed'));
  }, [options]);

  return useMemo(() => {
    if (library !== 'failed') return library?.searchFiles(files, options);
    return { matches: [], error: 'Search could not be downloaded. Check your connection.' };
  }, [library, files, options]);
}
