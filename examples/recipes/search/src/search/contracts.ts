export interface Match {
  id: string;
  title: string;
  detail: string;
}

export interface SearchRepository {
  /** Rejects if the search cannot be run. */
  search(query: string, signal: AbortSignal): Promise<Match[]>;
}

export interface SearchState {
  status: 'idle' | 'searching' | 'ready' | 'failed';
  query: string;
  matches: Match[];
  /** The index of the match highlighted with the arrow keys. */
  active?: number;
}

export interface SearchLocalization {
  label: string;
  retry: string;
  status(status: SearchState['status'], count: number): string;
}
