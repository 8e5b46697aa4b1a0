import { useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { SettingsBloc } from '../domain/settings-bloc';
import { english } from './english';
import { SettingsLayout } from './settings-layout';

export function SettingsWidget(): ReactNode {
  const { unit } = useBlocState(SettingsBloc);

  return <SettingsLayout text={english} chosen={unit} onChoose={() => {}} />;
}
