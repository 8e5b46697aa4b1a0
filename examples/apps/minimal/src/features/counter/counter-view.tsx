import { CounterBloc, counterContract, CounterWidget } from '@components/counter';
import { View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { counterLocalization } from './counter-localization';

export function CounterView(): ReactNode {
  return (
    <View
      contract={counterContract}
      blocs={{ counter: () => new CounterBloc(counterLocalization) }}
    >
      <CounterWidget />
    </View>
  );
}
