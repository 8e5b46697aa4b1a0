import '@shared/theme/theme.css';
import '@shared/theme/lesson.css';
import { createRoot } from 'react-dom/client';
import { FeedView } from './app/feed-view';

createRoot(document.getElementById('root')!).render(<FeedView />);
