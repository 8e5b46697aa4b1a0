import type { ReactNode } from 'react';
import { ReviewView } from './review-view';

// #region twice
export function App(): ReactNode {
  return ['The bakery', 'The bookshop'].map((place) => (
    <section key={place} className="card" aria-label={place}>
      <h2>{place}</h2>
      <ReviewView />
    </section>
  ));
}
// #endregion
