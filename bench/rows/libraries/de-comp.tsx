import { Bloc } from '@de-comp/runtime';
import { BlocProvider, useBlocState } from '@de-comp/runtime/react';
import { incremented, initialState, mountRows, type RowsState } from '../rows-app.ts';

class RowsBloc extends Bloc<{ type: 'incremented'; index: number }, RowsState> {
  constructor() {
    super(initialState);
    this.on('incremented', ({ index }, { emit }) => emit(incremented(this.state, index)));
  }
}

const bloc = new RowsBloc();

mountRows({
  provide: (children) => (
    <BlocProvider of={RowsBloc} value={bloc}>
      {children}
    </BlocProvider>
  ),
  useValue: (index) => useBlocState(RowsBloc, (state) => state.values[index]!),
  increment: (index) => bloc.add({ type: 'incremented', index }),
});
