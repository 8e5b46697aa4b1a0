import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { TallyBloc } from './tally-bloc';
import { TallyLayout } from './tally-layout';

// #region widget
export function TallyWidget(): ReactNode {
  const bloc = useBloc(TallyBloc);
  const { left, refusal } = useBlocState(TallyBloc);
  const text = useLocalization(TallyBloc);

  return (
    <TallyLayout
      text={text}
      left={left}
      error={refusal && bloc.explain(refusal)}
      onAdd={() => bloc.add({ type: 'added' })}
      onFinish={() => bloc.add({ type: 'finished' })}
    />
  );
}
// #endregion
