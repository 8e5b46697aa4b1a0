'use client';

import { CounterBloc } from '../../../examples/recipes/counter/src/counter/counter-bloc';
import { counterContract } from '../../../examples/recipes/counter/src/counter/counter-contract';
import { CounterWidget } from '../../../examples/recipes/counter/src/counter/counter-widget';
import { ThemeCubit } from '../../../examples/recipes/counter/src/theme/theme-cubit';
import { themeContract } from '../../../examples/recipes/counter/src/theme/theme-contract';
import { ThemeWidget } from '../../../examples/recipes/counter/src/theme/theme-widget';
import { View, viewContract } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { counterText, themeText } from './counter-localization';
import { Themed } from '../../../examples/recipes/counter/src/app/themed';

const contract = viewContract({}, counterContract, themeContract);

export function ScreenNameView(): ReactNode {
  return (
    <View
      contract={contract}
      blocs={{
        counter: () => new CounterBloc(counterText),
        theme: () => new ThemeCubit(themeText),
      }}
    >
      <div data-ui="recipe" className="stack">
        <Themed>
          <CounterWidget />
          <ThemeWidget />
        </Themed>
      </div>
    </View>
  );
}
