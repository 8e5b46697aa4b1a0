'use client';

import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { ForecastBloc } from '../domain/forecast-bloc';
import { ContentLayout } from './layouts/content-layout';
import { ErrorLayout } from './layouts/error-layout';
import { LoadingLayout } from './layouts/loading-layout';
import { useRefresh } from './use-refresh';
import './forecast.css';

export function ForecastWidget(): ReactNode {
  const bloc = useBloc(ForecastBloc);
  const { city, compact, unit, forecast, loading, failure } = useBlocState(bloc);
  const text = useLocalization(bloc);
  useRefresh(bloc);

  const title = city ? text.cityName(city) : '';
  const problem = failure && bloc.explain(failure);
  const reload = (): void => bloc.add({ type: 'reloadRequested' });

  if (forecast) {
    return (
      <ContentLayout
        // The key resets the scroll position of the hours for each new city.
        key={city?.id}
        text={text}
        title={title}
        forecast={forecast}
        unit={unit}
        compact={compact}
        reloading={loading}
        problem={problem}
        onReload={reload}
      />
    );
  }
  // TODO: show the problem, if there is one.
  return <LoadingLayout text={text} title={title} compact={compact} />;
}
