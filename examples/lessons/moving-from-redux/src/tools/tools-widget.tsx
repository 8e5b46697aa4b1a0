import {
  useBloc,
  useBlocState,
  useLocalization,
  viewContract,
} from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { ToolsBloc } from './tools-bloc';
import { ToolsLayout } from './tools-layout';

export const toolsContract = viewContract({ tools: ToolsBloc });

export function ToolsWidget(): ReactNode {
  const bloc = useBloc(ToolsBloc);
  return (
    <ToolsLayout
      {...useBlocState(bloc)}
      text={useLocalization(bloc)}
      onStar={(id) => bloc.add({ type: 'starPressed', id })}
      onBorrow={(tool) => bloc.add({ type: 'borrowPressed', tool })}
    />
  );
}
