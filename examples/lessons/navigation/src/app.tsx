import type { ReactNode } from 'react';
import { MemoryRouter, Route, Routes } from 'react-router';
import { AddressBar } from './address-bar';
import { WalkView } from './walk-view';
import { WalksView } from './walks-view';

export function App(): ReactNode {
  // #region routes
  const routes = (
    <Routes>
      <Route path="/" element={<WalksView />} />
      <Route path="/walks/:id" element={<WalkView />} />
      <Route path="*" element={<p className="error">There is no such page.</p>} />
    </Routes>
  );
  // #endregion
  return (
    <MemoryRouter>
      <AddressBar />
      {routes}
    </MemoryRouter>
  );
}
