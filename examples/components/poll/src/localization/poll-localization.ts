export interface PollLocalization {
  readonly loading: string;
  readonly loadFailed: string;
  readonly retry: string;
  readonly voteFailed: string;
  votes(count: number): string;
  /** A choice's share of all votes, from 0 to 1. */
  share(fraction: number): string;
}
