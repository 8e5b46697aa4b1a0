import { BlocProvider, useBlocState } from '@de-comp/runtime/react';
import { mountRows } from '../rows-app.ts';
import { RowsBloc } from './rows-bloc.ts';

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
