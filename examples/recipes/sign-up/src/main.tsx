import '@shared/theme/theme.css';
import '@shared/theme/lesson.css';
import { createRoot } from 'react-dom/client';
import { SignUpView } from './app/sign-up-view';

createRoot(document.getElementById('root')!).render(<SignUpView />);
