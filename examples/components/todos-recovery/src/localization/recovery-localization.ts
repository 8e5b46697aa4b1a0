export interface RecoveryLocalization {
  readonly export: string;
  readonly discard: string;
  readonly confirmDiscard: string;
  readonly keep: string;
  readonly question: string;
  readonly discardFailed: string;
  heading(count: number): string;
}
