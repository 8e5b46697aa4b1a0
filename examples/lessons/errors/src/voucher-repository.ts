import type { Failure, Result } from '@de-comp/runtime';

// #region contract
export type VoucherFailure =
  Failure<'unknown'> | (Failure<'expired'> & { daysAgo: number }) | Failure<'offline'>;

export interface VoucherRepository {
  /** Resolves to the discount, in per cent. */
  redeem(code: string): Promise<Result<number, VoucherFailure>>;
}
// #endregion
