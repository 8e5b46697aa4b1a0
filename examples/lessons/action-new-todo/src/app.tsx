import { BlocProvider } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { NewTodoBloc } from './component/new-todo-bloc';
import { Inbox } from './inbox';
import { QuickNote } from './quick-note';

export function App(): ReactNode {
  return (
    <>
      <BlocProvider of={NewTodoBloc} create={() => new NewTodoBloc()}>
        <Inbox />
      </BlocProvider>
      <BlocProvider of={NewTodoBloc} create={() => new NewTodoBloc()}>
        <QuickNote />
      </BlocProvider>
    </>
  );
}
