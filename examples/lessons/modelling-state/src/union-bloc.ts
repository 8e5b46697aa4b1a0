import { Bloc, droppable } from '@de-comp/runtime';
import type { InboxEvent, LoadMail } from './mail';

// #region state
export type UnionState =
  | { status: 'idle' }
  | { status: 'loading' }
  | { status: 'failed' }
  | { status: 'ready'; subjects: string[] };
// #endregion

export class UnionBloc extends Bloc<InboxEvent, UnionState> {
  constructor(load: LoadMail) {
    super({ status: 'idle' });

    this.on(
      'refreshRequested',
      async (_, { emit }) => {
        emit({ status: 'loading' });
        const subjects = await load();
        emit(subjects ? { status: 'ready', subjects } : { status: 'failed' });
      },
      { transformer: droppable() },
    );
  }
}
