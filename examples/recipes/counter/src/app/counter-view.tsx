import { View, viewContract } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { CounterBloc } from '../counter/counter-bloc';
import { counterContract } from '../counter/counter-contract';
import { CounterWidget } from '../counter/counter-widget';
import { ThemeCubit } from '../theme/theme-cubit';
import { themeContract } from '../theme/theme-contract';
import { ThemeWidget } from '../theme/theme-widget';
import { counterText, themeText } from './english';
import { Themed } from './themed';

// #region view
const contract = viewContract({}, counterContract, themeContract);

export function CounterView(): ReactNode {
  return (
    <View
      contract={contract}
      blocs={{
        counter: () => new CounterBloc(counterText),
        theme: () => new ThemeCubit(themeText),
      }}
    >
      <Themed>
        <CounterWidget />
        <ThemeWidget />
      </Themed>
    </View>
  );
}
// #endregion
