import { BlocProvider } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { Gallery } from './gallery';
import { PollenBloc, type PollenRepository } from './pollen-bloc';
import type { PollenLocalization } from './pollen-localization';
import { PollenWidget } from './pollen-widget';

export const english: PollenLocalization = {
  loading: 'Counting pollen…',
  failed: 'No reading',
  reload: 'Reload',
  level: (level) => `Pollen: ${level} of 10`,
};

/** Made-up readings. Every third one is missing. */
function sampleReadings(): PollenRepository {
  let calls = 0;
  return {
    async level() {
      const level = [3, 7, undefined][calls++ % 3];
      await new Promise((resolve) => setTimeout(resolve, 600));
      return level;
    },
  };
}

export function App(): ReactNode {
  return (
    <>
      <p className="muted">The Widget, with a bloc and made-up readings</p>
      <BlocProvider
        of={PollenBloc}
        create={() => new PollenBloc(sampleReadings(), english)}
        initialize={{}}
      >
        <PollenWidget />
      </BlocProvider>
      <p className="muted">Its three Layouts, with no bloc at all</p>
      <Gallery text={english} />
    </>
  );
}
