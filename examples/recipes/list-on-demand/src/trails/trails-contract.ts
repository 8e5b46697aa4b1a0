import { viewContract } from '@de-comp/runtime/react';
import { TrailsBloc } from './trails-bloc';

export const trailsContract = viewContract({ trails: TrailsBloc });
