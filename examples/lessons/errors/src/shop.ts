import { failure, success } from '@de-comp/runtime';
import type { VoucherRepository } from './voucher-repository';

export const codes = ['SPRING', 'WINTER', 'TYPO', 'TUNNEL', 'BUG'];

/** A made-up shop with a voucher code for each possible outcome. */
export const shop: VoucherRepository = {
  async redeem(code) {
    await new Promise((resolve) => setTimeout(resolve, 400));
    // #region outcomes
    if (code === 'SPRING') return success(20);
    if (code === 'WINTER') return failure({ type: 'expired', daysAgo: 12 });
    if (code === 'TUNNEL') return failure({ type: 'offline' });
    if (code === 'BUG') throw new TypeError('basket.total is not a function');
    return failure({ type: 'unknown' });
    // #endregion
  },
};
