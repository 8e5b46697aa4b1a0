import { Bloc } from '@de-comp/runtime';

type Details = { name: string; km: number };

export interface WalkRepository {
  find(id: string): Details | undefined;
}

type WalkEvent = { type: 'initialize'; id: string } | { type: 'donePressed' };
type WalkState = { status: 'idle' | 'missing' } | { status: 'ready'; walk: Details };

export class WalkBloc extends Bloc<WalkEvent, WalkState, { type: 'finished' }> {
  constructor(repository: WalkRepository) {
    super({ status: 'idle' });

    this.on('initialize', ({ id }, { emit }) => {
      const walk = repository.find(id);
      emit(walk ? { status: 'ready', walk } : { status: 'missing' });
    });

    this.on('donePressed', (_, { emitAction }) => emitAction({ type: 'finished' }));
  }
}
