import { SettingsBloc, SettingsWidget } from '@components/settings';
import { BlocProvider } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';

export function WeatherView(): ReactNode {
  // TODO: provide a SettingsBloc, and show its Widget.
  return null;
}
