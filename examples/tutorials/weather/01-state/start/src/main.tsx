import '@shared/theme/theme.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { WeatherView } from './features/weather/weather-view';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <main style={{ padding: 16 }}>
      <WeatherView />
    </main>
  </StrictMode>,
);
