'use client';

import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import { useContext, type ReactElement, type ReactNode } from 'react';
import type { OverviewTodo } from '../data/overview-repository';
import { OverviewBloc } from '../domain/overview-bloc';
import { filterTodos } from '../domain/overview-state';
import { OverviewLayoutsContext } from './overview-layouts';
import { RowWidget } from './row-widget';
import { useMappedList } from './use-mapped-list';

export function OverviewWidget(): ReactNode {
  const bloc = useBloc(OverviewBloc);
  const state = useBlocState(OverviewBloc);
  const text = useLocalization(OverviewBloc);
  const { Loading, List } = useContext(OverviewLayoutsContext);
  // An unchanged todo gets the same element again, so React can skip it.
  const rows = useMappedList(filterTodos(state.todos, state.filter), toRow);

  if (state.status === 'loading') return <Loading text={text} />;

  const activeCount = filterTodos(state.todos, 'active').length;
  return (
    <List
      text={text}
      rows={rows}
      filter={state.filter}
      activeCount={activeCount}
      completedCount={state.todos.length - activeCount}
      deletedCount={state.deleted.length}
      failure={bloc.failureMessage(state)}
      onFilter={(filter) => bloc.add({ type: 'filterChanged', filter })}
      onToggleAll={(completed) => bloc.add({ type: 'allToggled', completed })}
      onClearCompleted={() => bloc.add({ type: 'completedCleared' })}
      onUndo={() => bloc.add({ type: 'deletionUndone' })}
      onDismissUndo={() => bloc.add({ type: 'undoDismissed' })}
      onDismissFailure={() => bloc.add({ type: 'failureDismissed' })}
    />
  );
}

function toRow(todo: OverviewTodo): ReactElement {
  return <RowWidget key={todo.id} todo={todo} />;
}
