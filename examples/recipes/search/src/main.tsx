import '@shared/theme/theme.css';
import '@shared/theme/lesson.css';
import { createRoot } from 'react-dom/client';
import { SearchView } from './app/search-view';

createRoot(document.getElementById('root')!).render(<SearchView />);
