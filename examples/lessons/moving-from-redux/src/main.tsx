import '@shared/theme/theme.css';
import '@shared/theme/lesson.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import { App } from './app/app';
import { MadeUpServer } from './app/made-up-server';
import { createStore } from './app/store';

const server = new MadeUpServer();

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Provider store={createStore(server)}>
      <App onServerDown={(isDown) => (server.isDown = isDown)} />
    </Provider>
  </StrictMode>,
);
