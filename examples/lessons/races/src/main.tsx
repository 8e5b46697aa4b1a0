import '@shared/theme/theme.css';
import '@shared/theme/lesson.css';
import { BlocProvider } from '@de-comp/runtime/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { FareBloc } from './fare-bloc';
import { FareWidget } from './fare-widget';
import { sampleFares } from './sample-fares';

const fares = sampleFares;

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <BlocProvider of={FareBloc} create={() => new FareBloc(fares)}>
      <FareWidget />
    </BlocProvider>
  </StrictMode>,
);
