import { useBloc, useBlocState } from '@de-comp/runtime/react';
import { createContext, useContext, type ReactNode } from 'react';
import { ChecklistBloc } from './checklist-bloc';
import { ChecklistLayout } from './checklist-layout';

// #region widget
const LayoutContext = createContext(ChecklistLayout);

/** Lets an app draw the checklist its own way. */
export const ChecklistLayoutProvider = LayoutContext.Provider;

export function ChecklistWidget(): ReactNode {
  const bloc = useBloc(ChecklistBloc);
  const { todos } = useBlocState(ChecklistBloc);
  const Layout = useContext(LayoutContext);

  return (
    <Layout todos={todos} onToggle={(title) => bloc.add({ type: 'toggled', title })} />
  );
}
// #endregion
