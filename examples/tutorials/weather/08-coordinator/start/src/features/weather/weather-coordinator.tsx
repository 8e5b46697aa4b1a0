import { CityPickerBloc } from '@components/city-picker';
import { ForecastBloc } from '@components/forecast';
import { SettingsBloc } from '@components/settings';
import { WeatherBloc } from '@components/weather';
import { useActions, useBloc, useBlocListener } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';
import { PreferencesCubit } from '../../preferences/preferences-cubit';
import { SimulationCubit } from '../../shell/simulation-cubit';

export function WeatherCoordinator({ children }: PropsWithChildren): ReactNode {
  const weather = useBloc(WeatherBloc);
  const forecast = useBloc(ForecastBloc);
  const preferences = useBloc(PreferencesCubit);

  // TODO: listen to CityPickerBloc.

  // TODO: listen to WeatherBloc.

  useActions(SettingsBloc, {
    unitChanged: ({ unit }) => {
      forecast.add({ type: 'unitChanged', unit });
      preferences.change({ unit });
    },
  });

  // Reload when the source or a simulation switch changes, to show the effect.
  useBlocListener(
    PreferencesCubit,
    ({ city }) => forecast.add({ type: 'initialize', city }),
    (previous, current) => previous.source !== current.source,
  );
  useBlocListener(
    SimulationCubit,
    () => forecast.add({ type: 'reloadRequested' }),
    (_, { slow, failing }) => slow || failing,
  );

  return children;
}
