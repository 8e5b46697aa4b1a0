import '@shared/theme/theme.css';
import '@shared/theme/lesson.css';
import { createRoot } from 'react-dom/client';
import { App } from './app';

// No StrictMode here: its extra effects would show in the render counts.
createRoot(document.getElementById('root')!).render(<App />);
