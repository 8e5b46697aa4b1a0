import { Bloc, droppable } from '@de-comp/runtime';
import type { InboxEvent, LoadMail } from './mail';

export interface StoreState {
  isLoading: boolean;
  hasFailed: boolean;
  subjects: string[];
}

export class StoreBloc extends Bloc<InboxEvent, StoreState> {
  constructor(load: LoadMail) {
    super({ isLoading: false, hasFailed: false, subjects: [] });

    this.on(
      'refreshRequested',
      async (_, { emit }) => {
        emit({ ...this.state, isLoading: true });
        const subjects = await load();
        if (subjects) emit({ ...this.state, isLoading: false, subjects });
        else emit({ ...this.state, isLoading: false, hasFailed: true });
      },
      { transformer: droppable() },
    );
  }
}
