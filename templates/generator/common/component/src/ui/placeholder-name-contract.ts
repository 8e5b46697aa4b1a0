import { viewContract } from '@de-comp/runtime/react';
import { PlaceholderNameBloc } from '../domain/placeholder-name-bloc';

/** The blocs that a View must provide. Add the contracts of nested components after these. */
export const placeholderNameContract = viewContract({ placeholderName: PlaceholderNameBloc });
