import { viewContract } from '@de-comp/runtime/react';
import { OverviewBloc } from '../domain/overview-bloc';

export const overviewContract = viewContract({ overview: OverviewBloc });
