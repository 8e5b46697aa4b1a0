import { useBlocState } from '@de-comp/runtime/react';
import { mountRows } from '../rows-app.ts';
import { RowsBloc } from './rows-bloc.ts';

const bloc = new RowsBloc();

mountRows({
  provide: (children) => children,
  useValue: (index) => useBlocState(bloc, (state) => state.values[index]!),
  increment: (index) => bloc.add({ type: 'incremented', index }),
});
