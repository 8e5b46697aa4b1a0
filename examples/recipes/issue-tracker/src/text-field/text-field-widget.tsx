import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { errorOf, lengthOf, TextFieldBloc } from './text-field-bloc';
import { TextFieldLayout } from './text-field-layout';

export function TextFieldWidget(): ReactNode {
  const bloc = useBloc(TextFieldBloc);
  const state = useBlocState(bloc);
  const text = useLocalization(bloc);
  return (
    <TextFieldLayout
      text={text}
      state={state}
      length={lengthOf(state.input)}
      error={state.isTouched ? errorOf(state, text) : undefined}
      onEdit={(input) => bloc.add({ type: 'edited', input })}
      onLeave={() => bloc.add({ type: 'touched' })}
    />
  );
}
