import { Bloc, restartable } from '@de-comp/runtime';
import type { PollenLocalization } from './pollen-localization';

export interface PollenRepository {
  /** From 0 to 10, or `undefined` when there is no reading. */
  level(): Promise<number | undefined>;
}

type PollenEvent = { type: 'initialize' } | { type: 'reloadRequested' };
type PollenState =
  { status: 'loading' } | { status: 'failed' } | { status: 'ready'; level: number };

export class PollenBloc extends Bloc<
  PollenEvent,
  PollenState,
  never,
  PollenLocalization
> {
  constructor(repository: PollenRepository, localization: PollenLocalization) {
    super({ status: 'loading' }, { localization });

    this.on(
      ['initialize', 'reloadRequested'],
      async (_, { emit }) => {
        emit({ status: 'loading' });
        const level = await repository.level();
        emit(level === undefined ? { status: 'failed' } : { status: 'ready', level });
      },
      { transformer: restartable() },
    );
  }
}
