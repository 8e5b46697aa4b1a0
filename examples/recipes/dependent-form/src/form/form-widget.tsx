import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { FormBloc } from './form-bloc';
import { FormLayout } from './form-layout';

export function FormWidget(): ReactNode {
  const bloc = useBloc(FormBloc);
  const state = useBlocState(bloc);
  return (
    <FormLayout
      {...state}
      text={useLocalization(bloc)}
      onAnswer={(step, answer) => bloc.add({ type: 'answered', step, answer })}
      onProceed={() =>
        bloc.add({ type: state.status === 'failed' ? 'retried' : 'submitted' })
      }
    />
  );
}
