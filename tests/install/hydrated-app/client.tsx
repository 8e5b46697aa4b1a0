import { hydrateRoot } from 'react-dom/client';
import { app } from './app';

// The test looks for this mark later. It survives only if React adopts the server's element.
Object.assign(document.querySelector('output')!, { isFromServer: true });

hydrateRoot(document.getElementById('root')!, app(new URL(location.href)));
