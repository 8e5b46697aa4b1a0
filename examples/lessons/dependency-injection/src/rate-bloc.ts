import { Bloc, restartable } from '@de-comp/runtime';

export interface RateRepository {
  /** `undefined` when no rate is available. */
  rate(): Promise<number | undefined>;
}

type RateState = { status: 'loading' | 'failed' } | { status: 'ready'; rate: number };

export class RateBloc extends Bloc<{ type: 'initialize' }, RateState> {
  constructor(repository: RateRepository) {
    super({ status: 'loading' });

    this.on(
      'initialize',
      async (_, { emit }) => {
        const rate = await repository.rate();
        emit(rate === undefined ? { status: 'failed' } : { status: 'ready', rate });
      },
      { transformer: restartable() },
    );
  }
}
