import '@shared/theme/theme.css';
import { OpenMeteoApi } from '@data/open-meteo-api';
import { SampleWeatherApi } from '@data/sample-weather-api';
import { WeatherRepository } from '@data/weather-repository';
import { recordRequests } from '@de-comp/runtime/devtools';
import { webStorage } from '@de-comp/runtime/persistence';
import {
  BlocProvider,
  MultiBlocProvider,
  RepositoryProvider,
} from '@de-comp/runtime/react';
import { LanguageCubit } from '@shared/i18n';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { requestOptions } from './devtools-options';
import { PreferencesCubit } from './preferences/preferences-cubit';
import { restoreSettings } from './preferences/restore-settings';
import { App } from './shell/app';
import { SimulationCubit } from './shell/simulation-cubit';

const { preferences, language } = restoreSettings(webStorage());
const simulation = new SimulationCubit();

// #region sources
const sources = {
  sample: new SampleWeatherApi(() => simulation.state),
  'open-meteo': new OpenMeteoApi(),
};
const repository = new WeatherRepository(() => sources[preferences.state.source]);
// #endregion

// #region requests
const provided = import.meta.env.DEV
  ? recordRequests(repository, requestOptions)
  : repository;
// #endregion

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <RepositoryProvider of={WeatherRepository} value={provided}>
      <MultiBlocProvider
        providers={[
          <BlocProvider of={PreferencesCubit} value={preferences} />,
          <BlocProvider of={LanguageCubit} value={language} />,
          <BlocProvider of={SimulationCubit} value={simulation} />,
        ]}
      >
        <App />
      </MultiBlocProvider>
    </RepositoryProvider>
  </StrictMode>,
);
