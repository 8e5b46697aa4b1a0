import type { CartRepository } from '../../../examples/recipes/shopping-cart/src/cart/contracts';
import type { ShelfRepository } from '../../../examples/recipes/shopping-cart/src/shelf/contracts';
import { SampleShop } from '../../../examples/recipes/shopping-cart/src/app/sample-shop';

// Made-up data, kept in memory. Replace it with your own source.
const shop = new SampleShop();

export const shelfRepository: ShelfRepository = {
  products: () => shop.products(),
  change: (id, by) => shop.change(id, by),
};

export const cartRepository: CartRepository = {
  lines: () => shop.lines(),
  change: (id, by) => shop.change(id, by),
  order: (lines) => shop.order(lines),
  unfinishedOrder: () => shop.unfinishedOrder(),
};
