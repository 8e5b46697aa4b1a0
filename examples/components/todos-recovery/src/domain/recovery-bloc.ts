import { Bloc, droppable, type LocalizationInput } from '@de-comp/runtime';
import type { RecoveryEntry, RecoveryRepository } from '../data/recovery-repository';
import type { RecoveryLocalization } from '../localization/recovery-localization';

export type RecoveryEvent =
  | { type: 'initialize' }
  | { type: 'exportPressed' }
  | { type: 'discardPressed' }
  | { type: 'discardConfirmed' }
  | { type: 'discardCancelled' };

export type RecoveryAction = {
  type: 'exportRequested';
  entries: readonly RecoveryEntry[];
};

export interface RecoveryState {
  readonly entries: readonly RecoveryEntry[];
  /** The entries that the user is being asked about. Only these are discarded. */
  readonly confirming?: readonly RecoveryEntry[];
  readonly hasFailed?: boolean;
}

export class RecoveryBloc extends Bloc<
  RecoveryEvent,
  RecoveryState,
  RecoveryAction,
  RecoveryLocalization
> {
  constructor(
    repository: RecoveryRepository,
    localization: LocalizationInput<RecoveryLocalization>,
  ) {
    super({ entries: [] }, { localization });

    this.on(
      'initialize',
      (_, { forEach }) =>
        forEach(repository.entries, (entries) => {
          if (entries.length > 0) return { ...this.state, entries };
          return this.state.entries.length > 0 ? { entries } : this.state;
        }),
      { transformer: droppable() },
    );

    this.on('exportPressed', (_, { emitAction }) =>
      emitAction({ type: 'exportRequested', entries: this.state.entries }),
    );

    this.on('discardPressed', (_, { emit }) =>
      emit({ entries: this.state.entries, confirming: this.state.entries }),
    );

    this.on('discardCancelled', (_, { emit }) => emit({ entries: this.state.entries }));

    this.on(
      'discardConfirmed',
      async (_, { emit }) => {
        const result = await repository.discard(this.state.confirming ?? []);
        emit({ entries: this.state.entries, hasFailed: !result.ok });
      },
      { transformer: droppable() },
    );
  }
}
