import '@shared/theme/theme.css';
import '@shared/theme/lesson.css';
import { createRoot } from 'react-dom/client';
import { AssistantView } from './app/assistant-view';

createRoot(document.getElementById('root')!).render(<AssistantView />);
