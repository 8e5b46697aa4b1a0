import '@shared/theme/theme.css';
import '@shared/theme/lesson.css';
import { createRoot } from 'react-dom/client';
import { ShopView } from './app/shop-view';

createRoot(document.getElementById('root')!).render(<ShopView />);
