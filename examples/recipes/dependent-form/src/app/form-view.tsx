import { View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import type { FormRepository } from '../form/contracts';
import { FormBloc } from '../form/form-bloc';
import { formContract } from '../form/form-contract';
import { FormWidget } from '../form/form-widget';
import { english } from './english';
import { FormCoordinator } from './form-coordinator';
import { sampleDelivery } from './sample-delivery';

export function FormView({
  delivery = sampleDelivery(),
}: {
  delivery?: FormRepository;
}): ReactNode {
  return (
    <View
      contract={formContract}
      blocs={{ form: () => new FormBloc(delivery, english) }}
      initialize={{ form: {} }}
    >
      <FormCoordinator>
        <FormWidget />
      </FormCoordinator>
    </View>
  );
}
