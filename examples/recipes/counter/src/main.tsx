import '@shared/theme/theme.css';
import '@shared/theme/lesson.css';
import { createRoot } from 'react-dom/client';
import { CounterView } from './app/counter-view';

createRoot(document.getElementById('root')!).render(<CounterView />);
