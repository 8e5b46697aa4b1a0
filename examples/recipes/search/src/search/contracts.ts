export interface Match {
  id: string;
  title: string;
  detail: string;
}

export interface Found {
  /** The best few. */
  matches: Match[];
  /** How many there are in all. */
  total: number;
}

export interface SearchRepository {
  /** Rejects if the search cannot be run. */
  search(query: string, signal: AbortSignal): Promise<Found>;
}

export interface SearchState extends Found {
  status: 'idle' | 'searching' | 'ready' | 'failed';
  query: string;
  /** The index of the match highlighted with the arrow keys. */
  active?: number;
}

export interface SearchLocalization {
  label: string;
  retry: string;
  status(status: SearchState['status'], shown: number, total: number): string;
}
