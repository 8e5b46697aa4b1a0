import { BlocProvider } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { buoyApi } from './buoy-api';
import { buoyRepository } from './buoy-repository';
import { ConditionsBloc } from './component/conditions-bloc';
import { ConditionsWidget } from './component/conditions-widget';
import { station } from './repositories';

const sources = [
  { name: 'The harbour buoy', repository: buoyRepository(buoyApi) },
  { name: 'A weather station', repository: station },
];

export function App(): ReactNode {
  return sources.map(({ name, repository }) => (
    <section key={name} className="card" aria-label={name}>
      <h2>{name}</h2>
      <BlocProvider
        of={ConditionsBloc}
        create={() => new ConditionsBloc(repository)}
        initialize={{ city: 'Bergen' }}
      >
        <ConditionsWidget />
      </BlocProvider>
    </section>
  ));
}
