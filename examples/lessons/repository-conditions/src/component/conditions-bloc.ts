import { Bloc, restartable } from '@de-comp/runtime';
import type { Conditions, ConditionsRepository } from './conditions-repository';

type Event = { type: 'initialize'; city: string };
type State =
  | { status: 'loading' }
  | { status: 'ready'; conditions: Conditions }
  | { status: 'failed' };

// #region bloc
export class ConditionsBloc extends Bloc<Event, State> {
  constructor(repository: ConditionsRepository) {
    super({ status: 'loading' });

    this.on(
      'initialize',
      async ({ city }, { emit, forEach }) => {
        emit({ status: 'loading' });
        await forEach(repository.watch(city), (result) =>
          result.ok
            ? { status: 'ready', conditions: result.value }
            : { status: 'failed' },
        );
      },
      { transformer: restartable() },
    );
  }
}
// #endregion
