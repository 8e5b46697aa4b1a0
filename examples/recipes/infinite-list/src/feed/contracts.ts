export interface Post {
  id: number;
  title: string;
  summary: string;
}

// #region page
export interface Page {
  posts: Post[];
  /** Where the next page starts. The last page has none. */
  next?: string;
}

export interface FeedRepository {
  /** Loads the first page if there is no cursor. Rejects if it cannot be loaded. */
  page(cursor: string | undefined, signal: AbortSignal): Promise<Page>;
}
// #endregion

export interface FeedState extends Page {
  status: 'more' | 'loading' | 'failed' | 'complete';
}

export interface FeedLocalization {
  title: string;
  refresh: string;
  loadMore: string;
  retry: string;
  status(status: FeedState['status'], count: number): string;
}
