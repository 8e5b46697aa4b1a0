import { useBloc, useBlocState, viewContract } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { UmbrellaBloc } from './umbrella-bloc';

export const umbrellaContract = viewContract({ umbrella: UmbrellaBloc });

export function UmbrellaWidget(): ReactNode {
  const bloc = useBloc(UmbrellaBloc);
  const packed = useBlocState(UmbrellaBloc);
  return (
    <label className="row">
      <input
        type="checkbox"
        checked={packed}
        onChange={() => bloc.add({ type: packed ? 'unpacked' : 'packed' })}
      />
      Umbrella packed
    </label>
  );
}
