import '@shared/theme/theme.css';
import '@shared/theme/lesson.css';
import { observeBlocs } from '@de-comp/runtime';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app';

// The full reports go to the console.
observeBlocs({ onError: (_bloc, error) => console.warn(String(error)) });

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
