import { View, viewContract } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { Outlet } from 'react-router';
import { CitiesBloc } from './cities/cities-bloc';
import { citiesContract, CitiesWidget } from './cities/cities-widget';
import { WeekCoordinator } from './week-coordinator';
import { sampleWeek } from './week-repository';
import { WeekBloc } from './week/week-bloc';
import { weekContract, WeekWidget } from './week/week-widget';

// #region view
const contract = viewContract({}, citiesContract, weekContract);

export function WeekView(): ReactNode {
  return (
    <View
      contract={contract}
      blocs={{
        cities: () => new CitiesBloc(),
        week: () => new WeekBloc(sampleWeek),
      }}
    >
      <WeekCoordinator>
        <CitiesWidget />
        <WeekWidget />
      </WeekCoordinator>
      <Outlet />
    </View>
  );
}
// #endregion
