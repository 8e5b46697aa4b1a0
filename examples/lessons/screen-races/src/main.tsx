import '@shared/theme/theme.css';
import '@shared/theme/lesson.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { BookingView } from './booking-view';
import { sampleSeats } from './sample-seats';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <BookingView seats={sampleSeats} />
  </StrictMode>,
);
