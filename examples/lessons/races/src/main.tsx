import '@shared/theme/theme.css';
import '@shared/theme/lesson.css';
import { recordRequests } from '@de-comp/runtime/devtools';
import { BlocProvider } from '@de-comp/runtime/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { FareBloc } from './fare-bloc';
import { FareWidget } from './fare-widget';
import { sampleFares } from './sample-fares';

// Each reply waits in the Requests tab until it is released.
const fares = recordRequests(sampleFares, {
  mode: 'hold',
  builders: 'src/devtools-builders.ts',
});

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <BlocProvider of={FareBloc} create={() => new FareBloc(fares)}>
      <FareWidget />
    </BlocProvider>
  </StrictMode>,
);
