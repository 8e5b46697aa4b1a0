import '@shared/theme/theme.css';
import '@shared/theme/lesson.css';
import { createRoot } from 'react-dom/client';
import { StandInRouter } from './stand-in-router';

createRoot(document.getElementById('root')!).render(<StandInRouter />);
