import { useBloc, useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { TravellersBloc } from './travellers-bloc';
import { TravellersLayout } from './travellers-layout';

export function TravellersWidget(): ReactNode {
  // TODO: connect the Layout to the bloc.
  return <TravellersLayout count={0} onAdd={() => {}} onRemove={() => {}} />;
}
