import { useActions, useBloc, View } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';
import { DownloadBloc } from './download/download-bloc';
import { downloadContract, DownloadWidget } from './download/download-widget';
import { madeUpDownloads } from './made-up-downloads';
import { MapsCubit } from './maps/maps-cubit';
import { mapsContract, MapsWidget, RowSlot } from './maps/maps-widget';

const maps = ['Cairngorms', 'Dolomites', 'High Tatras', 'Pyrenees'];

// #region list
export function App(): ReactNode {
  return (
    <View contract={mapsContract} blocs={{ maps: () => new MapsCubit(maps) }}>
      <RowSlot value={DownloadView}>
        <MapsWidget />
      </RowSlot>
    </View>
  );
}
// #endregion

// #region row
function DownloadView({ name }: { name: string }): ReactNode {
  return (
    <View
      contract={downloadContract}
      blocs={{ download: () => new DownloadBloc(madeUpDownloads) }}
      initialize={{ download: { name } }}
    >
      <DownloadCoordinator name={name}>
        <DownloadWidget />
      </DownloadCoordinator>
    </View>
  );
}

function DownloadCoordinator({
  name,
  children,
}: PropsWithChildren<{ name: string }>): ReactNode {
  const maps = useBloc(MapsCubit);
  useActions(DownloadBloc, { removalRequested: () => maps.remove(name) });
  return children;
}
// #endregion
