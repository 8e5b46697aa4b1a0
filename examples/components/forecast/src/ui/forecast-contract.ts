import { viewContract } from '@de-comp/runtime/react';
import { ForecastBloc } from '../domain/forecast-bloc';

export const forecastContract = viewContract({ forecast: ForecastBloc });
