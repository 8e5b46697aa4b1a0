export interface StatsLocalization {
  readonly loading: string;
  readonly active: string;
  readonly completed: string;
  number(count: number): string;
  /** `share` runs from 0 to 1. */
  percent(share: number): string;
  summary(completed: number, total: number): string;
}
