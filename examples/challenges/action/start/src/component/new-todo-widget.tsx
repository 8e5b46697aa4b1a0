import { useBloc, useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { NewTodoBloc } from './new-todo-bloc';
import { NewTodoLayout } from './new-todo-layout';

export function NewTodoWidget(): ReactNode {
  const bloc = useBloc(NewTodoBloc);
  return (
    <NewTodoLayout
      {...useBlocState(NewTodoBloc)}
      onType={(title) => bloc.add({ type: 'titleChanged', title })}
      onSubmit={() => bloc.add({ type: 'submitted' })}
      onCancel={() => bloc.add({ type: 'cancelled' })}
    />
  );
}
