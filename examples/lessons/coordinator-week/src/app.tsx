import type { ReactNode } from 'react';
import { Link, MemoryRouter, Route, Routes, useLocation } from 'react-router';
import { WeekView } from './week-view';

export function App(): ReactNode {
  return (
    <MemoryRouter>
      <Routes>
        <Route path="/" element={<WeekView />}>
          <Route path=":city/:day" element={<DayRoute />} />
        </Route>
      </Routes>
    </MemoryRouter>
  );
}

function DayRoute(): ReactNode {
  return (
    <p className="notice row spread" role="status">
      <span>
        The router is at <code>{useLocation().pathname}</code>
      </span>
      <Link to="/">Close</Link>
    </p>
  );
}
