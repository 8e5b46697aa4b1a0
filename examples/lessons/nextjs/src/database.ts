import type { Product } from './product';

const madeUpProducts = new Map([
  ['kettle', { id: 'kettle', name: 'Copper kettle', stock: 5 }],
  ['teapot', { id: 'teapot', name: 'Glass teapot', stock: 8 }],
]);

export async function loadProduct(id: string): Promise<Product> {
  const product = madeUpProducts.get(id);
  if (!product) throw new Error(`There is no product "${id}".`);
  return { ...product };
}

export function sellOne(id: string): void {
  const product = madeUpProducts.get(id);
  if (product && product.stock > 0) product.stock -= 1;
}
