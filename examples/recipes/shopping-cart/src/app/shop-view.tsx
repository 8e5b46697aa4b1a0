import { View, viewContract } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { CartBloc } from '../cart/cart-bloc';
import { cartContract } from '../cart/cart-contract';
import { CartWidget } from '../cart/cart-widget';
import { ShelfBloc } from '../shelf/shelf-bloc';
import { shelfContract } from '../shelf/shelf-contract';
import { ShelfWidget } from '../shelf/shelf-widget';
import { cartText, shelfText } from './english';
import type { SampleShop } from './sample-shop';
import { ShopCoordinator } from './shop-coordinator';

const contract = viewContract({}, shelfContract, cartContract);

export function ShopView({ shop }: { shop: SampleShop }): ReactNode {
  return (
    <View
      contract={contract}
      blocs={{
        shelf: () => new ShelfBloc(shop, shelfText),
        cart: () => new CartBloc(shop, cartText),
      }}
      initialize={{ shelf: {}, cart: {} }}
    >
      <ShopCoordinator>
        <ShelfWidget />
        <CartWidget />
      </ShopCoordinator>
    </View>
  );
}
