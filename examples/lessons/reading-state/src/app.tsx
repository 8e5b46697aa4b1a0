import { BlocProvider } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { PlayerCubit } from './player-cubit';
import { Announcer, Buttons, Everything, Loudness, Track } from './readers';

// #region provider
export function App(): ReactNode {
  return (
    <BlocProvider of={PlayerCubit} create={() => new PlayerCubit()}>
      <Buttons />
      <Everything />
      <Track />
      <Loudness />
      <Announcer />
    </BlocProvider>
  );
}
// #endregion
