'use client';

import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { SettingsBloc } from '../domain/settings-bloc';
import { SettingsLayout } from './settings-layout';

export function SettingsWidget(): ReactNode {
  const bloc = useBloc(SettingsBloc);
  const { unit } = useBlocState(bloc);
  const text = useLocalization(bloc);

  return (
    <SettingsLayout
      text={text}
      chosen={unit}
      onChoose={(unit) => bloc.add({ type: 'unitChosen', unit })}
    />
  );
}
