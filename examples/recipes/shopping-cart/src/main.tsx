import '@shared/theme/theme.css';
import '@shared/theme/lesson.css';
import { createRoot } from 'react-dom/client';
import { SampleShop } from './app/sample-shop';
import { ShopView } from './app/shop-view';

createRoot(document.getElementById('root')!).render(
  <ShopView shop={new SampleShop()} />,
);
