import { SettingsBloc, SettingsWidget } from '@components/settings';
import { BlocProvider } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';

export function WeatherView(): ReactNode {
  return (
    <BlocProvider of={SettingsBloc} create={() => new SettingsBloc()}>
      <SettingsWidget />
    </BlocProvider>
  );
}
