import { BlocProvider } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { ConditionsBloc } from './component/conditions-bloc';
import { ConditionsWidget } from './component/conditions-widget';
import { fixed, station, unplugged } from './repositories';

const sources = [
  { name: 'A fixed value', repository: fixed },
  { name: 'A weather station', repository: station },
  { name: 'The station, unplugged', repository: unplugged },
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
