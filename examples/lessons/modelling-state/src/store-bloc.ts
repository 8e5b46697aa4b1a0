import { Bloc, droppable } from '@de-comp/runtime';
import type { InboxEvent, LoadMail } from './mail';

// #region state
export interface StoreState {
  status: 'idle' | 'loading' | 'failed' | 'ready';
  subjects: string[];
}
// #endregion

export class StoreBloc extends Bloc<InboxEvent, StoreState> {
  constructor(load: LoadMail) {
    super({ status: 'idle', subjects: [] });

    // #region handler
    this.on(
      'refreshRequested',
      async (_, { emit }) => {
        emit({ ...this.state, status: 'loading' });
        const subjects = await load();
        if (subjects) emit({ status: 'ready', subjects });
        else emit({ ...this.state, status: 'failed' });
      },
      { transformer: droppable() },
    );
    // #endregion
  }
}
