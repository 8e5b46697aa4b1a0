import { Bloc } from '@de-comp/runtime';

export type PlaceholderNameEvent = { type: 'initialize' };

export interface PlaceholderNameState {
  readonly status: 'initial' | 'ready';
}

export class PlaceholderNameBloc extends Bloc<PlaceholderNameEvent, PlaceholderNameState> {
  constructor() {
    super({ status: 'initial' });

    this.on('initialize', (_, { emit }) => emit({ status: 'ready' }));
  }
}
