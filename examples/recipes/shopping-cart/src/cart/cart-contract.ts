import { viewContract } from '@de-comp/runtime/react';
import { CartBloc } from './cart-bloc';

export const cartContract = viewContract({ cart: CartBloc });
