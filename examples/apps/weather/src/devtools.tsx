import { Devtools, startRecorder } from '@de-comp/runtime/devtools';
import { createRoot } from 'react-dom/client';

// index.html loads this before the app. A production build has none of it.
if (import.meta.env.DEV) {
  const container = document.body.appendChild(document.createElement('div'));
  createRoot(container).render(<Devtools recorder={startRecorder()} />);
}
