import '@shared/theme/theme.css';
import '@shared/theme/lesson.css';
import { createRoot } from 'react-dom/client';
import { TimerView } from './app/timer-view';

createRoot(document.getElementById('root')!).render(<TimerView />);
