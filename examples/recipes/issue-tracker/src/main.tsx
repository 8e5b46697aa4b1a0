import '@shared/theme/theme.css';
import '@shared/theme/lesson.css';
import { createRoot } from 'react-dom/client';
import { MemoryRouter } from 'react-router';
import { App } from './app/app';
import { IssueStore } from './app/issue-store';
import { sampleServer } from './app/sample-server';

const store = new IssueStore(sampleServer());

createRoot(document.getElementById('root')!).render(
  // The preview has no address bar. In your app, this is `BrowserRouter`.
  <MemoryRouter>
    <App store={store} />
    <p className="muted">Made-up issues. The first change to #12 fails.</p>
  </MemoryRouter>,
);
