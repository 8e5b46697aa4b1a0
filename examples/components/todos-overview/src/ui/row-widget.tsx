import { shallowEqual } from '@de-comp/runtime';
import { useBloc, useLocalization } from '@de-comp/runtime/react';
import { memo, useContext, type ReactNode } from 'react';
import type { OverviewTodo } from '../data/overview-repository';
import { OverviewBloc } from '../domain/overview-bloc';
import { OverviewLayoutsContext } from './overview-layouts';

// #region row
export const RowWidget = memo(
  function RowWidget({ todo }: { todo: OverviewTodo }): ReactNode {
    const bloc = useBloc(OverviewBloc);
    const text = useLocalization(OverviewBloc);
    const { Row } = useContext(OverviewLayoutsContext);
    const { id } = todo;

    return (
      <Row
        text={text}
        todo={todo}
        onToggle={(completed) => bloc.add({ type: 'todoToggled', id, completed })}
        onSelect={() => bloc.add({ type: 'todoSelected', id })}
        onDelete={() => bloc.add({ type: 'todoDeleted', id })}
      />
    );
  },
  // By value, because a repository may build each list from new objects.
  (before, after) => shallowEqual(before.todo, after.todo),
);
// #endregion
