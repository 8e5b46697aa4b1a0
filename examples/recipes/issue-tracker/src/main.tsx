import '@shared/theme/theme.css';
import '@shared/theme/lesson.css';
import { createRoot } from 'react-dom/client';
import { App } from './app/app';
import { IssueStore } from './app/issue-store';
import { sampleServer } from './app/sample-server';

const store = new IssueStore(sampleServer());

createRoot(document.getElementById('root')!).render(
  <>
    <App store={store} />
    <p className="muted">Made-up issues. The first change to #12 fails.</p>
  </>,
);
