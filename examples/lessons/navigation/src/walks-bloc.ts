import { Bloc } from '@de-comp/runtime';

export type Walk = { id: string; name: string; km: number };

// #region action
type WalksEvent = { type: 'walkPressed'; id: string };
type WalksAction = { type: 'walkChosen'; id: string };
// #endregion

export class WalksBloc extends Bloc<WalksEvent, Walk[], WalksAction> {
  constructor(walks: Walk[]) {
    super(walks);
    this.on('walkPressed', ({ id }, { emitAction }) => {
      emitAction({ type: 'walkChosen', id });
    });
  }
}
