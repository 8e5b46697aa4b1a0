import { createBrowserRouter, createHashRouter } from 'react-router';
import { bootstrap } from './bootstrap';

const basename = import.meta.env.BASE_URL;

// A build with a relative base is for a plain file host, which can serve deep links only in the hash.
bootstrap((routes) =>
  basename === './'
    ? createHashRouter(routes)
    : createBrowserRouter(routes, { basename }),
);
