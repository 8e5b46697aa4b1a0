import '@shared/theme/theme.css';
import '@shared/theme/lesson.css';
import { recordRequests } from '@de-comp/runtime/devtools';
import { BlocProvider } from '@de-comp/runtime/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { FareBloc } from './fare-bloc';
import { FareWidget } from './fare-widget';
import { sampleFares } from './sample-fares';

// To cause a race by hand, open the Inspector's Requests tab and choose Hold.
const fares = recordRequests(sampleFares);

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <BlocProvider of={FareBloc} create={() => new FareBloc(fares)}>
      <FareWidget />
    </BlocProvider>
  </StrictMode>,
);
