import { useRef } from 'react';
import { useLocation, useNavigate, type Location } from 'react-router';

/** Leaves the current route as Back would, but never leaves the app. */
export function useGoBack(): () => void {
  const navigate = useNavigate();
  const location = useLocation();
  const left = useRef<Location>(undefined);

  return () => {
    // Navigation is asynchronous, and a double click must not go back twice.
    if (left.current === location) return;
    left.current = location;
    // The router's key is `default` for an address that came from outside: a deep link.
    if (location.key === 'default') void navigate('/', { replace: true });
    else void navigate(-1);
  };
}
