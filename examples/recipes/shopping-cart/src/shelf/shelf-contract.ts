import { viewContract } from '@de-comp/runtime/react';
import { ShelfBloc } from './shelf-bloc';

export const shelfContract = viewContract({ shelf: ShelfBloc });
