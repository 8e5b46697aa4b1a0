'use client';

import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { SettingsBloc } from '../domain/settings-bloc';
import { english } from './english';
import { SettingsLayout } from './settings-layout';

export function SettingsWidget(): ReactNode {
  const bloc = useBloc(SettingsBloc);
  const { unit } = useBlocState(bloc);
  // TODO: take the text from the bloc.
  const text = english;

  return (
    <SettingsLayout
      text={text}
      chosen={unit}
      onChoose={(unit) => bloc.add({ type: 'unitChosen', unit })}
    />
  );
}
