import { Bloc } from '@de-comp/runtime';
import { incremented, initialState, type RowsState } from '../rows-app.ts';

export class RowsBloc extends Bloc<{ type: 'incremented'; index: number }, RowsState> {
  constructor() {
    super(initialState);
    this.on('incremented', ({ index }, { emit }) => emit(incremented(this.state, index)));
  }
}
