import '@shared/theme/theme.css';
import { SampleWeatherApi } from '@data/sample-weather-api';
import { MemoryTodosApi } from '@data/todos-api';
import { TodosRepository } from '@data/todos-repository';
import { WeatherRepository } from '@data/weather-repository';
import { MultiRepositoryProvider, RepositoryProvider } from '@de-comp/runtime/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Dashboard } from './dashboard';
import { sampleTodos } from './sample-todos';

const weatherApi = new SampleWeatherApi();
const weather = new WeatherRepository(() => weatherApi);
const todos = new TodosRepository(new MemoryTodosApi(sampleTodos));

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <MultiRepositoryProvider
      providers={[
        <RepositoryProvider of={WeatherRepository} value={weather} />,
        <RepositoryProvider of={TodosRepository} value={todos} />,
      ]}
    >
      <Dashboard />
    </MultiRepositoryProvider>
  </StrictMode>,
);
