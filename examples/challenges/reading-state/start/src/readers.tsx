import { useBloc, useBlocListener, useBlocState } from '@de-comp/runtime/react';
import { useState, type ReactNode } from 'react';
import { Counted } from './counted';
import { PlayerCubit } from './player-cubit';

export function Buttons(): ReactNode {
  const player = useBloc(PlayerCubit);
  return (
    <Counted label="useBloc">
      <button onClick={() => player.turn(-1)}>Quieter</button>
      <button onClick={() => player.turn(1)}>Louder</button>
      <button onClick={() => player.skip()}>Skip</button>
    </Counted>
  );
}

export function Everything(): ReactNode {
  const { track, volume } = useBlocState(PlayerCubit);
  return <Counted label="Whole state">{`Track ${track} at volume ${volume}`}</Counted>;
}

export function Track(): ReactNode {
  const { track } = useBloc(PlayerCubit).state;
  return <Counted label="One field">{`Track ${track}`}</Counted>;
}

export function Loudness(): ReactNode {
  const loud = useBlocState(PlayerCubit, (state) => state.volume > 7);
  return <Counted label="Derived value">{loud ? 'Loud' : 'Comfortable'}</Counted>;
}

export function Announcer(): ReactNode {
  const [message, setMessage] = useState('The listener has not been called.');
  useBlocListener(
    PlayerCubit,
    (state, previous) =>
      setMessage(`Skipped from ${previous.track} to ${state.track}.`),
    (previous, current) => previous.track !== current.track,
  );
  return (
    <p className="notice" role="status">
      {message}
    </p>
  );
}
