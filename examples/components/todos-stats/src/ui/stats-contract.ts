import { viewContract } from '@de-comp/runtime/react';
import { StatsBloc } from '../domain/stats-bloc';

export const statsContract = viewContract({ stats: StatsBloc });
