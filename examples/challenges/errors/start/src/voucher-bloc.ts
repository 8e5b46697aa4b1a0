import { Bloc, restartable, type Failure } from '@de-comp/runtime';
import type { VoucherLocalization } from './voucher-localization';
import type { VoucherFailure, VoucherRepository } from './voucher-repository';

type VoucherEvent = { type: 'codeEntered'; code: string };
type Reason = VoucherFailure | Failure<'unexpected'>;
type VoucherState =
  | { status: 'idle' | 'checking' }
  | { status: 'applied'; percent: number }
  | { status: 'failed'; reason: Reason };

export class VoucherBloc extends Bloc<
  VoucherEvent,
  VoucherState,
  never,
  VoucherLocalization
> {
  constructor(repository: VoucherRepository, localization: VoucherLocalization) {
    super({ status: 'idle' }, { localization });

    this.on(
      'codeEntered',
      async ({ code }, { emit }) => {
        emit({ status: 'checking' });
        try {
          const result = await repository.redeem(code);
          if (result.ok) emit({ status: 'applied', percent: result.value });
          else emit({ status: 'failed', reason: result.failure });
        } catch {
          emit({ status: 'failed', reason: { type: 'offline' } });
        }
      },
      { transformer: restartable() },
    );
  }

  describe(reason: Reason): string {
    switch (reason.type) {
      case 'unknown':
        return this.localization.unknown;
      case 'expired':
        return this.localization.expired(reason.daysAgo);
      case 'offline':
        return this.localization.offline;
      case 'unexpected':
        return this.localization.unexpected;
    }
  }
}
