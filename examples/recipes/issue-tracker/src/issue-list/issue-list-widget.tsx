import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import { createContext, useContext, type ComponentType, type ReactNode } from 'react';
import { IssueListBloc } from './issue-list-bloc';
import { IssueListLayout } from './issue-list-layout';

// #region slot
const RowContext = createContext<ComponentType<{ id: number }>>(() => null);

/** The app supplies the row component, because only the app can build a row's bloc. */
export const IssueRowSlot = RowContext.Provider;
// #endregion

export function IssueListWidget(): ReactNode {
  const bloc = useBloc(IssueListBloc);
  return (
    <IssueListLayout
      text={useLocalization(bloc)}
      state={useBlocState(bloc)}
      Row={useContext(RowContext)}
      onFilter={(filter) => bloc.add({ type: 'filterChosen', filter })}
      onCreate={() => bloc.add({ type: 'createPressed' })}
      onRetry={() => bloc.add({ type: 'initialize' })}
    />
  );
}
