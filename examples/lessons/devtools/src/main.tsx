import { DevtoolsPanel, startRecorder } from '@de-comp/runtime/devtools';
import '@shared/theme/theme.css';
import '@shared/theme/lesson.css';
import { createRoot } from 'react-dom/client';
import { CafeView } from './cafe-view';

// #region panel
const recorder = startRecorder();
const box = { height: 484, padding: 0, overflow: 'hidden' };

createRoot(document.getElementById('root')!).render(
  <>
    <CafeView />
    <div className="card" style={box}>
      <DevtoolsPanel recorder={recorder} />
    </div>
  </>,
);
// #endregion
