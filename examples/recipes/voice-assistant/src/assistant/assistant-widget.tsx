import {
  BlocSelector,
  useBloc,
  useBlocState,
  useLocalization,
} from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { AssistantBloc } from './assistant-bloc';
import { AssistantLayout, MeterLayout } from './assistant-layout';

// #region widget
export function AssistantWidget(): ReactNode {
  const bloc = useBloc(AssistantBloc);
  const { phase, words } = useBlocState(bloc, ({ phase, words }) => ({ phase, words }));
  const active = phase === 'listening' || phase === 'thinking' || phase === 'speaking';
  return (
    <AssistantLayout
      phase={phase}
      words={words}
      active={active}
      text={useLocalization(bloc)}
      onToggle={() => bloc.add({ type: active ? 'stopped' : 'started' })}
    >
      <BlocSelector of={bloc} selector={(state) => state.level}>
        {(level) => <MeterLayout level={level} />}
      </BlocSelector>
    </AssistantLayout>
  );
}
// #endregion
