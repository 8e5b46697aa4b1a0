'use client';

import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { CityPickerBloc } from '../domain/city-picker-bloc';
import { CityPickerLayout } from './city-picker-layout';

export function CityPickerWidget(): ReactNode {
  const bloc = useBloc(CityPickerBloc);
  const state = useBlocState(bloc);
  const text = useLocalization(bloc);

  function message(): string {
    switch (state.status) {
      case 'closed':
        return '';
      case 'searching':
        return text.searching;
      case 'found':
        return text.found(state.cities.length);
      case 'failed':
        return bloc.explain(state.failure);
    }
  }

  return (
    <CityPickerLayout
      label={text.label}
      query={state.query}
      message={message()}
      failed={state.status === 'failed'}
      cities={state.status === 'found' ? state.cities : []}
      highlighted={state.status === 'found' ? state.highlighted : 0}
      onQueryChange={(query) => bloc.add({ type: 'queryChanged', query })}
      onMove={(by) => bloc.add({ type: 'highlightMoved', by })}
      onSubmit={() => bloc.add({ type: 'submitted' })}
      onChoose={(city) => bloc.add({ type: 'cityChosen', city })}
      onDismiss={() => bloc.add({ type: 'dismissed' })}
    />
  );
}
