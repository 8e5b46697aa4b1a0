import '@shared/theme/theme.css';
import '@shared/theme/lesson.css';
import { createRoot } from 'react-dom/client';
import { App } from './app';
import { respond } from './server';

createRoot(document.getElementById('root')!).render(<App firstPage={respond(0)} />);
