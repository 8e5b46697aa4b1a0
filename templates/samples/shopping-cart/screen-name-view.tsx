'use client';

import { CartBloc } from '../../../examples/recipes/shopping-cart/src/cart/cart-bloc';
import { cartContract } from '../../../examples/recipes/shopping-cart/src/cart/cart-contract';
import { CartWidget } from '../../../examples/recipes/shopping-cart/src/cart/cart-widget';
import { ShelfBloc } from '../../../examples/recipes/shopping-cart/src/shelf/shelf-bloc';
import { shelfContract } from '../../../examples/recipes/shopping-cart/src/shelf/shelf-contract';
import { ShelfWidget } from '../../../examples/recipes/shopping-cart/src/shelf/shelf-widget';
import { View, viewContract } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { ScreenNameCoordinator } from './screen-name-coordinator';
import { cartText, shelfText } from './shop-localization';
import { cartRepository, shelfRepository } from './shop-repository';

const contract = viewContract({}, shelfContract, cartContract);

export function ScreenNameView(): ReactNode {
  return (
    <View
      contract={contract}
      blocs={{
        shelf: () => new ShelfBloc(shelfRepository, shelfText),
        cart: () => new CartBloc(cartRepository, cartText),
      }}
      initialize={{ shelf: {}, cart: {} }}
    >
      <div data-ui="recipe" className="stack">
        <ScreenNameCoordinator>
          <ShelfWidget />
          <CartWidget />
        </ScreenNameCoordinator>
      </div>
    </View>
  );
}
