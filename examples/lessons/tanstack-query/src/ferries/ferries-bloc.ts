import { Bloc, droppable, restartable } from '@de-comp/runtime';
import type {
  FerriesFailure,
  FerriesLocalization,
  FerriesRepository,
  Island,
  Sailing,
} from './ferries-contracts';

export type FerriesEvent =
  | { type: 'initialize'; island: Island }
  | { type: 'islandChosen'; island: Island }
  | { type: 'bookPressed'; id: string };

export interface FerriesState {
  island: Island;
  sailings?: Sailing[];
  loading: boolean;
  failure?: FerriesFailure['type'];
  booking?: { id: string; status: 'waiting' | 'failed' };
}

export class FerriesBloc extends Bloc<
  FerriesEvent,
  FerriesState,
  never,
  FerriesLocalization
> {
  constructor(repository: FerriesRepository, localization: FerriesLocalization) {
    super({ island: 'Skarv', loading: true }, { localization });

    // #region read
    this.on(
      ['initialize', 'islandChosen'],
      async ({ island }, { forEach }) => {
        await forEach(repository.sailings(island), ({ data, loading, failure }) => ({
          ...this.state,
          island,
          sailings: data,
          loading,
          failure: failure?.type,
        }));
      },
      { transformer: restartable() },
    );
    // #endregion

    this.on(
      'bookPressed',
      async ({ id }, { emit }) => {
        emit({ ...this.state, booking: { id, status: 'waiting' } });
        const { ok } = await repository.book(id);
        emit({ ...this.state, booking: ok ? undefined : { id, status: 'failed' } });
      },
      { transformer: droppable() },
    );
  }
}
