import { Bloc } from '@de-comp/runtime';

export interface SeatsRepository {
  seatsLeft(): Promise<number>;
}

type SeatsEvent = { type: 'initialize' } | { type: 'countChanged'; count: number };
type SeatsState = { count: number; left?: number };

export class SeatsBloc extends Bloc<SeatsEvent, SeatsState> {
  // #region logic
  constructor(repository: SeatsRepository) {
    super({ count: 0 });

    // Data from outside...
    this.on('initialize', async (_, { emit }) => {
      const left = await repository.seatsLeft();
      emit({ ...this.state, left });
    });

    // ...and a rule: nobody books more seats than there are.
    this.on('countChanged', ({ count }, { emit }) => {
      const { left = 0 } = this.state;
      if (count >= 0 && count <= left) emit({ count, left });
    });
  }
  // #endregion
}
