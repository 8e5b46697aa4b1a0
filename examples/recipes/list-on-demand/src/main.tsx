import '@shared/theme/theme.css';
import '@shared/theme/lesson.css';
import { createRoot } from 'react-dom/client';
import { TrailsView } from './app/trails-view';

createRoot(document.getElementById('root')!).render(<TrailsView />);
