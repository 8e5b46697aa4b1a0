import { useBloc, useBlocState, viewContract } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { DownloadBloc } from './download-bloc';
import { DownloadLayout } from './download-layout';

export const downloadContract = viewContract({ download: DownloadBloc });

export function DownloadWidget(): ReactNode {
  const bloc = useBloc(DownloadBloc);
  return (
    <DownloadLayout
      {...useBlocState(bloc)}
      onStart={() => bloc.add({ type: 'started' })}
      onPause={() => bloc.add({ type: 'paused' })}
      onRemove={() => bloc.add({ type: 'removePressed' })}
    />
  );
}
