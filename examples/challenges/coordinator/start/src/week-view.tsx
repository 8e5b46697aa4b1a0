import { View, viewContract } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { Outlet } from 'react-router';
import { CitiesBloc } from './cities/cities-bloc';
import { citiesContract, CitiesWidget } from './cities/cities-widget';
import { HistoryBloc } from './history/history-bloc';
import { historyContract, HistoryWidget } from './history/history-widget';
import { WeekCoordinator } from './week-coordinator';
import { sampleWeek } from './week-repository';
import { WeekBloc } from './week/week-bloc';
import { weekContract, WeekWidget } from './week/week-widget';

const contract = viewContract({}, citiesContract, weekContract, historyContract);

export function WeekView(): ReactNode {
  return (
    <View
      contract={contract}
      blocs={{
        cities: () => new CitiesBloc(),
        week: () => new WeekBloc(sampleWeek),
        history: () => new HistoryBloc(),
      }}
    >
      <WeekCoordinator>
        <CitiesWidget />
        <WeekWidget />
        <HistoryWidget />
      </WeekCoordinator>
      <Outlet />
    </View>
  );
}
