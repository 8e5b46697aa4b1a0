import {
  useBloc,
  useBlocState,
  useLocalization,
  viewContract,
} from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { StationBloc } from './station-bloc';
import { StationLayout } from './station-layout';

export const stationContract = viewContract({ station: StationBloc });

export function StationWidget(): ReactNode {
  const bloc = useBloc(StationBloc);
  return (
    <StationLayout
      text={useLocalization(bloc)}
      state={useBlocState(bloc)}
      onEdit={(input) => bloc.add({ type: 'edited', input })}
    />
  );
}
