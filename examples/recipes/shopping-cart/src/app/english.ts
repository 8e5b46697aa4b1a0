import type { CartLocalization } from '../cart/contracts';
import type { ShelfLocalization } from '../shelf/contracts';

const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });
const price = (cents: number): string => euros.format(cents / 100);

export const shelfText: ShelfLocalization = {
  title: 'Products',
  add: 'Add',
  price,
  left: (count) => `${count || 'None'} left`,
};

export const cartText: CartLocalization = {
  title: 'Your cart',
  empty: 'Nothing here yet.',
  checkOut: 'Check out',
  ordering: 'Placing your order…',
  failed: 'The order did not go through. Try again.',
  price,
  total: (cents) => `Total ${price(cents)}`,
  more: (name) => `${name}: one more`,
  fewer: (name) => `${name}: one fewer`,
};
