import '@shared/theme/theme.css';
import '@shared/theme/lesson.css';
import { createRoot } from 'react-dom/client';
import { FormView } from './app/form-view';

createRoot(document.getElementById('root')!).render(<FormView />);
