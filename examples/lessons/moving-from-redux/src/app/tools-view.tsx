import { useActions, View } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';
import { useDispatch, useStore } from 'react-redux';
import type { ToolsLocalization } from '../tools/contracts';
import { ToolsBloc } from '../tools/tools-bloc';
import { toolsContract, ToolsWidget } from '../tools/tools-widget';
import { member, type AppStore } from './store';
import { toolsRepository } from './tools-repository';

const text: ToolsLocalization = {
  title: 'Tool library',
  loading: 'Loading…',
  loadFailed: 'Could not load',
  borrow: 'Borrow',
  borrowing: 'Borrowing…',
  borrowFailed: 'Not confirmed',
  onShelf: (count) => (count === 0 ? 'All lent out' : `${count} on the shelf`),
  star: (name) => `Star ${name}`,
};

const useAppStore = useStore.withTypes<AppStore>();

// #region view
export function ToolsView(): ReactNode {
  const store = useAppStore();
  return (
    <View
      contract={toolsContract}
      blocs={{ tools: () => new ToolsBloc(toolsRepository(store), text) }}
      initialize={{ tools: {} }}
    >
      <ToolsCoordinator>
        <ToolsWidget />
      </ToolsCoordinator>
    </View>
  );
}

function ToolsCoordinator({ children }: PropsWithChildren): ReactNode {
  const dispatch = useDispatch();
  useActions(ToolsBloc, {
    borrowed: ({ name }) => void dispatch(member.actions.notified(`${name} borrowed.`)),
  });
  return children;
}
// #endregion
