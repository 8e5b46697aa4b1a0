import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import { createContext, useContext, type ComponentType, type ReactNode } from 'react';
import { NewIssueBloc, type FieldName } from './new-issue-bloc';
import { NewIssueLayout } from './new-issue-layout';

const FieldContext = createContext<ComponentType<{ name: FieldName }>>(() => null);

/** The app supplies the field component, because each field needs a View of its own. */
export const FieldSlot = FieldContext.Provider;

export function NewIssueWidget(): ReactNode {
  const bloc = useBloc(NewIssueBloc);
  return (
    <NewIssueLayout
      text={useLocalization(bloc)}
      status={useBlocState(bloc, (state) => state.status)}
      Field={useContext(FieldContext)}
      onSubmit={() => bloc.add({ type: 'submitted' })}
      onCancel={() => bloc.add({ type: 'cancelPressed' })}
    />
  );
}
