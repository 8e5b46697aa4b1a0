import { useActions, useBloc } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { CitiesBloc } from './cities/cities-bloc';
import { HistoryBloc } from './history/history-bloc';
import { WeekBloc } from './week/week-bloc';

export function WeekCoordinator({ children }: PropsWithChildren): ReactNode {
  const week = useBloc(WeekBloc);
  const navigate = useNavigate();

  useActions(CitiesBloc, {
    citySelected: ({ city }) => week.add({ type: 'initialize', city }),
  });

  useActions(WeekBloc, {
    dayOpened: ({ city, day }) => navigate(`/${city}/${day}`),
  });

  return children;
}
