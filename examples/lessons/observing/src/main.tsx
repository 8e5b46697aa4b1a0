import { observeBlocs } from '@de-comp/runtime';
import { BlocProvider } from '@de-comp/runtime/react';
import '@shared/theme/theme.css';
import '@shared/theme/lesson.css';
import { createRoot } from 'react-dom/client';
import { lines, Log } from './log';
import { logger } from './logger';
import { ReportBloc } from './report-bloc';
import { ReportCoordinator } from './report-coordinator';
import { ReportWidget } from './report-widget';

const takeASecond = (): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, 1000));

// #region install
observeBlocs(logger((line) => lines.next(line)));

createRoot(document.getElementById('root')!).render(
  <BlocProvider of={ReportBloc} create={() => new ReportBloc(takeASecond)}>
    <ReportCoordinator>
      <ReportWidget />
    </ReportCoordinator>
    <Log />
  </BlocProvider>,
);
// #endregion
